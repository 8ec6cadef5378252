<?xml version="1.0" encoding="UTF-8"?>
<xbd:invoice xmlns:xbd="http://ns.yggdra.no/xbd/" version="1.2">
 <invoiceId>R-2026-0388</invoiceId>
 <invoiceDate>2026-02-16</invoiceDate>
 <deliveryDate>2026-02-12</deliveryDate>
 <dueDate>2026-03-18</dueDate>
 <bankAccountNum>AT142099900004417702</bankAccountNum>
 <currencyCode>EUR</currencyCode>
 <invoiceAmount>2185.05</invoiceAmount>
 <sumLineAmount>1765.50</sumLineAmount>
 <sumMarkupAmount>60.00</sumMarkupAmount>
 <sumVatAmount>359.55</sumVatAmount>
 <paymentTerm>30 Tage netto</paymentTerm>
 <purchaseId>B-26-014</purchaseId>
 <packingSlipId>LS-7731</packingSlipId>
 <ourRef>Buchhaltung</ourRef>
 <note>Wir verrechnen wie vereinbart:
Danke für Ihren Auftrag.
Cash discount: 2 % of 2,185.05 EUR if paid by 26/02/2026.
Seller's identifier: L-204
Seller's company number: 512907k
Seller's phone: +43 3572 000 12
Seller's email: rechnung@zirbenhoeh.example
Customer number: K-1187
Payment reference: 20260388
Number of the earlier invoice: R-2026-0102
Date of the earlier invoice: 12/01/2026
Account holder: Zirbenhöh Tischlerei GmbH
BIC: MUHBAT2J</note>
 <issuer>
  <vatNum>ATU73918424</vatNum>
  <gln>9120994177005</gln>
  <name>Zirbenhöh Tischlerei GmbH</name>
  <street>Hobelgasse 9</street>
  <zipCode>8750</zipCode>
  <city>Judenburg</city>
  <countryCode>AT</countryCode>
 </issuer>
 <receiver>
  <vatNum>ATU68205710</vatNum>
  <gln>4098765000003</gln>
  <name>Gasthof Nebelstein KG</name>
  <street>Almweg 3</street>
  <zipCode>3950</zipCode>
  <city>Gmünd</city>
  <countryCode>AT</countryCode>
 </receiver>
 <delivery>
  <gln>4098765000010</gln>
  <name>Gasthof Nebelstein, Küche</name>
  <street>Almweg 3a</street>
  <zipCode>3950</zipCode>
  <city>Gmünd</city>
  <countryCode>AT</countryCode>
 </delivery>
 <miscCharges>
  <description>Zustellung</description>
  <markupAmount>60.00</markupAmount>
  <vatPercent>20</vatPercent>
  <vatAmount>12.00</vatAmount>
 </miscCharges>
 <line>
  <itemId>T-160</itemId>
  <description>Wirtshaustisch Zirbe</description>
  <unitCode>EA</unitCode>
  <quantity>4</quantity>
  <unitPrice>450.00</unitPrice>
  <discountPercent>5</discountPercent>
  <lineAmount>1710.00</lineAmount>
  <vatPercent>20</vatPercent>
  <vatAmount>342.00</vatAmount>
  <note>160 x 80 cm, geölt
Heading: Möbel
Reason for the discount: Mengenrabatt
Farbe: natur</note>
 </line>
 <line>
  <itemId>ART-100</itemId>
  <description>Pflegebuch für Massivholz</description>
  <unitCode>EA</unitCode>
  <quantity>3</quantity>
  <unitPrice>18.50</unitPrice>
  <lineAmount>55.50</lineAmount>
  <vatPercent>10</vatPercent>
  <vatAmount>5.55</vatAmount>
  <note>Heading: Bücher</note>
 </line>
</xbd:invoice>
