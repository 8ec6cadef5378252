<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.invoiceviewer.InvoiceViewer</id>
  <name>Invoice Viewer</name>
  <summary>Read, check, correct and convert electronic invoices</summary>
  <summary xml:lang="de">Elektronische Rechnungen lesen, prüfen, korrigieren und umwandeln</summary>
  <summary xml:lang="fr">Lire, vérifier, corriger et convertir des factures électroniques</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>AGPL-3.0-or-later</project_license>
  <description>
    <p>
      Invoice Viewer shows the pages of an electronic invoice beside its data, and flags whatever disagrees between
      them. Invoices never leave your computer, and an original is never changed.
    </p>
    <ul>
      <li>Opens Factur-X, ZUGFeRD, XRechnung, Peppol, CII, UBL, ebInterface, Estonian and XBD invoices</li>
      <li>Checks the official rules, the sums, and VAT and account numbers</li>
      <li>Exports to any of the other formats, and lists what would be lost</li>
    </ul>
  </description>
  <launchable type="desktop-id">invoice-viewer.desktop</launchable>
  <provides>
    <binary>invoice-viewer</binary>
    <mediatype>application/x-electronic-invoice+xml</mediatype>
    <mediatype>application/pdf</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
