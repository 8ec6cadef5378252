<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
 <cbc:CustomizationID>urn:cen.eu:en16931:2017#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0</cbc:CustomizationID>
 <cbc:ProfileID>urn:fdc:peppol.eu:2017:poacc:billing:01:1.0</cbc:ProfileID>
 <cbc:ID>R-2026-0388</cbc:ID>
 <cbc:IssueDate>2026-02-16</cbc:IssueDate>
 <cbc:DueDate>2026-03-18</cbc:DueDate>
 <cbc:InvoiceTypeCode>380</cbc:InvoiceTypeCode>
 <cbc:Note>Wir verrechnen wie vereinbart:
Danke für Ihren Auftrag.</cbc:Note>
 <cbc:DocumentCurrencyCode>EUR</cbc:DocumentCurrencyCode>
 <cac:OrderReference>
  <cbc:ID>B-26-014</cbc:ID>
 </cac:OrderReference>
 <cac:BillingReference>
  <cac:InvoiceDocumentReference>
   <cbc:ID>R-2026-0102</cbc:ID>
   <cbc:IssueDate>2026-01-12</cbc:IssueDate>
  </cac:InvoiceDocumentReference>
 </cac:BillingReference>
 <cac:DespatchDocumentReference>
  <cbc:ID>LS-7731</cbc:ID>
 </cac:DespatchDocumentReference>
 <cac:AccountingSupplierParty>
  <cac:Party>
   <cbc:EndpointID schemeID="0088">4012345000009</cbc:EndpointID>
   <cac:PartyIdentification>
    <cbc:ID schemeID="0088">9120994177005</cbc:ID>
   </cac:PartyIdentification>
   <cac:PartyIdentification>
    <cbc:ID>L-204</cbc:ID>
   </cac:PartyIdentification>
   <cac:PostalAddress>
    <cbc:StreetName>Hobelgasse 9</cbc:StreetName>
    <cbc:CityName>Judenburg</cbc:CityName>
    <cbc:PostalZone>8750</cbc:PostalZone>
    <cac:Country>
     <cbc:IdentificationCode>AT</cbc:IdentificationCode>
    </cac:Country>
   </cac:PostalAddress>
   <cac:PartyTaxScheme>
    <cbc:CompanyID>ATU73918424</cbc:CompanyID>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:PartyTaxScheme>
   <cac:PartyLegalEntity>
    <cbc:RegistrationName>Zirbenhöh Tischlerei GmbH</cbc:RegistrationName>
    <cbc:CompanyID>512907k</cbc:CompanyID>
   </cac:PartyLegalEntity>
   <cac:Contact>
    <cbc:Name>Buchhaltung</cbc:Name>
    <cbc:Telephone>+43 3572 000 12</cbc:Telephone>
    <cbc:ElectronicMail>rechnung@zirbenhoeh.example</cbc:ElectronicMail>
   </cac:Contact>
  </cac:Party>
 </cac:AccountingSupplierParty>
 <cac:AccountingCustomerParty>
  <cac:Party>
   <cbc:EndpointID schemeID="0088">4098765000003</cbc:EndpointID>
   <cac:PartyIdentification>
    <cbc:ID>K-1187</cbc:ID>
   </cac:PartyIdentification>
   <cac:PostalAddress>
    <cbc:StreetName>Almweg 3</cbc:StreetName>
    <cbc:CityName>Gmünd</cbc:CityName>
    <cbc:PostalZone>3950</cbc:PostalZone>
    <cac:Country>
     <cbc:IdentificationCode>AT</cbc:IdentificationCode>
    </cac:Country>
   </cac:PostalAddress>
   <cac:PartyTaxScheme>
    <cbc:CompanyID>ATU68205710</cbc:CompanyID>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:PartyTaxScheme>
   <cac:PartyLegalEntity>
    <cbc:RegistrationName>Gasthof Nebelstein KG</cbc:RegistrationName>
   </cac:PartyLegalEntity>
  </cac:Party>
 </cac:AccountingCustomerParty>
 <cac:Delivery>
  <cbc:ActualDeliveryDate>2026-02-12</cbc:ActualDeliveryDate>
  <cac:DeliveryLocation>
   <cac:Address>
    <cbc:StreetName>Almweg 3a</cbc:StreetName>
    <cbc:CityName>Gmünd</cbc:CityName>
    <cbc:PostalZone>3950</cbc:PostalZone>
    <cac:Country>
     <cbc:IdentificationCode>AT</cbc:IdentificationCode>
    </cac:Country>
   </cac:Address>
  </cac:DeliveryLocation>
  <cac:DeliveryParty>
   <cac:PartyName>
    <cbc:Name>Gasthof Nebelstein, Küche</cbc:Name>
   </cac:PartyName>
  </cac:DeliveryParty>
 </cac:Delivery>
 <cac:PaymentMeans>
  <cbc:PaymentMeansCode>30</cbc:PaymentMeansCode>
  <cbc:PaymentID>20260388</cbc:PaymentID>
  <cac:PayeeFinancialAccount>
   <cbc:ID>AT142099900004417702</cbc:ID>
   <cbc:Name>Zirbenhöh Tischlerei GmbH</cbc:Name>
   <cac:FinancialInstitutionBranch>
    <cbc:ID>MUHBAT2J</cbc:ID>
   </cac:FinancialInstitutionBranch>
  </cac:PayeeFinancialAccount>
 </cac:PaymentMeans>
 <cac:PaymentTerms>
  <cbc:Note>30 Tage netto
#SKONTO#TAGE=10#PROZENT=2.00#BASISBETRAG=2185.05#
</cbc:Note>
 </cac:PaymentTerms>
 <cac:AllowanceCharge>
  <cbc:ChargeIndicator>true</cbc:ChargeIndicator>
  <cbc:AllowanceChargeReason>Zustellung</cbc:AllowanceChargeReason>
  <cbc:Amount currencyID="EUR">60.00</cbc:Amount>
  <cac:TaxCategory>
   <cbc:ID>S</cbc:ID>
   <cbc:Percent>20</cbc:Percent>
   <cac:TaxScheme>
    <cbc:ID>VAT</cbc:ID>
   </cac:TaxScheme>
  </cac:TaxCategory>
 </cac:AllowanceCharge>
 <cac:TaxTotal>
  <cbc:TaxAmount currencyID="EUR">359.55</cbc:TaxAmount>
  <cac:TaxSubtotal>
   <cbc:TaxableAmount currencyID="EUR">1770.00</cbc:TaxableAmount>
   <cbc:TaxAmount currencyID="EUR">354.00</cbc:TaxAmount>
   <cac:TaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>20</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:TaxCategory>
  </cac:TaxSubtotal>
  <cac:TaxSubtotal>
   <cbc:TaxableAmount currencyID="EUR">55.50</cbc:TaxableAmount>
   <cbc:TaxAmount currencyID="EUR">5.55</cbc:TaxAmount>
   <cac:TaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>10</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:TaxCategory>
  </cac:TaxSubtotal>
 </cac:TaxTotal>
 <cac:LegalMonetaryTotal>
  <cbc:LineExtensionAmount currencyID="EUR">1765.50</cbc:LineExtensionAmount>
  <cbc:TaxExclusiveAmount currencyID="EUR">1825.50</cbc:TaxExclusiveAmount>
  <cbc:TaxInclusiveAmount currencyID="EUR">2185.05</cbc:TaxInclusiveAmount>
  <cbc:ChargeTotalAmount currencyID="EUR">60.00</cbc:ChargeTotalAmount>
  <cbc:PayableAmount currencyID="EUR">2185.05</cbc:PayableAmount>
 </cac:LegalMonetaryTotal>
 <cac:InvoiceLine>
  <cbc:ID>1</cbc:ID>
  <cbc:Note>Heading: Möbel</cbc:Note>
  <cbc:InvoicedQuantity unitCode="C62">4</cbc:InvoicedQuantity>
  <cbc:LineExtensionAmount currencyID="EUR">1710.00</cbc:LineExtensionAmount>
  <cac:AllowanceCharge>
   <cbc:ChargeIndicator>false</cbc:ChargeIndicator>
   <cbc:AllowanceChargeReason>Mengenrabatt</cbc:AllowanceChargeReason>
   <cbc:MultiplierFactorNumeric>5</cbc:MultiplierFactorNumeric>
   <cbc:Amount currencyID="EUR">90.00</cbc:Amount>
   <cbc:BaseAmount currencyID="EUR">1800.00</cbc:BaseAmount>
  </cac:AllowanceCharge>
  <cac:Item>
   <cbc:Description>160 x 80 cm, geölt</cbc:Description>
   <cbc:Name>Wirtshaustisch Zirbe</cbc:Name>
   <cac:SellersItemIdentification>
    <cbc:ID>T-160</cbc:ID>
   </cac:SellersItemIdentification>
   <cac:ClassifiedTaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>20</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:ClassifiedTaxCategory>
   <cac:AdditionalItemProperty>
    <cbc:Name>Farbe</cbc:Name>
    <cbc:Value>natur</cbc:Value>
   </cac:AdditionalItemProperty>
  </cac:Item>
  <cac:Price>
   <cbc:PriceAmount currencyID="EUR">450.00</cbc:PriceAmount>
  </cac:Price>
 </cac:InvoiceLine>
 <cac:InvoiceLine>
  <cbc:ID>1</cbc:ID>
  <cbc:Note>Heading: Bücher</cbc:Note>
  <cbc:InvoicedQuantity unitCode="C62">3</cbc:InvoicedQuantity>
  <cbc:LineExtensionAmount currencyID="EUR">55.50</cbc:LineExtensionAmount>
  <cac:Item>
   <cbc:Name>Pflegebuch für Massivholz</cbc:Name>
   <cac:ClassifiedTaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>10</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:ClassifiedTaxCategory>
  </cac:Item>
  <cac:Price>
   <cbc:PriceAmount currencyID="EUR">18.50</cbc:PriceAmount>
  </cac:Price>
 </cac:InvoiceLine>
</Invoice>
