<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
 <cbc:CustomizationID>urn:cen.eu:en16931:2017#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0</cbc:CustomizationID>
 <cbc:ProfileID>urn:fdc:peppol.eu:2017:poacc:billing:01:1.0</cbc:ProfileID>
 <cbc:ID>RE-2026-0417</cbc:ID>
 <cbc:IssueDate>2026-03-12</cbc:IssueDate>
 <cbc:DueDate>2026-04-11</cbc:DueDate>
 <cbc:InvoiceTypeCode>380</cbc:InvoiceTypeCode>
 <cbc:Note>#AAI#Vielen Dank für Ihren Auftrag.</cbc:Note>
 <cbc:DocumentCurrencyCode>EUR</cbc:DocumentCurrencyCode>
 <cbc:BuyerReference>Einkauf-7</cbc:BuyerReference>
 <cac:OrderReference>
  <cbc:ID>B-5521</cbc:ID>
 </cac:OrderReference>
 <cac:AccountingSupplierParty>
  <cac:Party>
   <cbc:EndpointID schemeID="EM">rechnung@lindenhof.example</cbc:EndpointID>
   <cac:PostalAddress>
    <cbc:StreetName>Ahornweg 12</cbc:StreetName>
    <cbc:CityName>Kassel</cbc:CityName>
    <cbc:PostalZone>34117</cbc:PostalZone>
    <cac:Country>
     <cbc:IdentificationCode>DE</cbc:IdentificationCode>
    </cac:Country>
   </cac:PostalAddress>
   <cac:PartyTaxScheme>
    <cbc:CompanyID>DE123456788</cbc:CompanyID>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:PartyTaxScheme>
   <cac:PartyLegalEntity>
    <cbc:RegistrationName>Lindenhof Bürobedarf GmbH</cbc:RegistrationName>
   </cac:PartyLegalEntity>
   <cac:Contact>
    <cbc:Name>Buchhaltung</cbc:Name>
    <cbc:Telephone>+49 561 555 0142</cbc:Telephone>
    <cbc:ElectronicMail>buchhaltung@lindenhof.example</cbc:ElectronicMail>
   </cac:Contact>
  </cac:Party>
 </cac:AccountingSupplierParty>
 <cac:AccountingCustomerParty>
  <cac:Party>
   <cbc:EndpointID schemeID="EM">eingang@seeblick.example</cbc:EndpointID>
   <cac:PostalAddress>
    <cbc:StreetName>Uferstraße 8</cbc:StreetName>
    <cbc:CityName>Konstanz</cbc:CityName>
    <cbc:PostalZone>78462</cbc:PostalZone>
    <cac:Country>
     <cbc:IdentificationCode>DE</cbc:IdentificationCode>
    </cac:Country>
   </cac:PostalAddress>
   <cac:PartyTaxScheme>
    <cbc:CompanyID>DE987654328</cbc:CompanyID>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:PartyTaxScheme>
   <cac:PartyLegalEntity>
    <cbc:RegistrationName>Seeblick Werkstätten AG</cbc:RegistrationName>
   </cac:PartyLegalEntity>
  </cac:Party>
 </cac:AccountingCustomerParty>
 <cac:Delivery>
  <cbc:ActualDeliveryDate>2026-03-10</cbc:ActualDeliveryDate>
 </cac:Delivery>
 <cac:PaymentMeans>
  <cbc:PaymentMeansCode>58</cbc:PaymentMeansCode>
  <cbc:PaymentID>RE-2026-0417</cbc:PaymentID>
  <cac:PayeeFinancialAccount>
   <cbc:ID>DE89370400440532013000</cbc:ID>
   <cac:FinancialInstitutionBranch>
    <cbc:ID>COBADEFFXXX</cbc:ID>
   </cac:FinancialInstitutionBranch>
  </cac:PayeeFinancialAccount>
 </cac:PaymentMeans>
 <cac:PaymentTerms>
  <cbc:Note>Zahlbar innerhalb von 30 Tagen ohne Abzug.</cbc:Note>
 </cac:PaymentTerms>
 <cac:AllowanceCharge>
  <cbc:ChargeIndicator>false</cbc:ChargeIndicator>
  <cbc:AllowanceChargeReason>Treuerabatt</cbc:AllowanceChargeReason>
  <cbc:Amount currencyID="EUR">10.00</cbc:Amount>
  <cac:TaxCategory>
   <cbc:ID>S</cbc:ID>
   <cbc:Percent>19</cbc:Percent>
   <cac:TaxScheme>
    <cbc:ID>VAT</cbc:ID>
   </cac:TaxScheme>
  </cac:TaxCategory>
 </cac:AllowanceCharge>
 <cac:TaxTotal>
  <cbc:TaxAmount currencyID="EUR">89.46</cbc:TaxAmount>
  <cac:TaxSubtotal>
   <cbc:TaxableAmount currencyID="EUR">458.00</cbc:TaxableAmount>
   <cbc:TaxAmount currencyID="EUR">87.02</cbc:TaxAmount>
   <cac:TaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>19</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:TaxCategory>
  </cac:TaxSubtotal>
  <cac:TaxSubtotal>
   <cbc:TaxableAmount currencyID="EUR">34.90</cbc:TaxableAmount>
   <cbc:TaxAmount currencyID="EUR">2.44</cbc:TaxAmount>
   <cac:TaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>7</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:TaxCategory>
  </cac:TaxSubtotal>
 </cac:TaxTotal>
 <cac:LegalMonetaryTotal>
  <cbc:LineExtensionAmount currencyID="EUR">502.90</cbc:LineExtensionAmount>
  <cbc:TaxExclusiveAmount currencyID="EUR">492.90</cbc:TaxExclusiveAmount>
  <cbc:TaxInclusiveAmount currencyID="EUR">582.36</cbc:TaxInclusiveAmount>
  <cbc:AllowanceTotalAmount currencyID="EUR">10.00</cbc:AllowanceTotalAmount>
  <cbc:ChargeTotalAmount currencyID="EUR">0.00</cbc:ChargeTotalAmount>
  <cbc:PayableAmount currencyID="EUR">582.36</cbc:PayableAmount>
 </cac:LegalMonetaryTotal>
 <cac:InvoiceLine>
  <cbc:ID>1</cbc:ID>
  <cbc:InvoicedQuantity unitCode="H87">20</cbc:InvoicedQuantity>
  <cbc:LineExtensionAmount currencyID="EUR">90.00</cbc:LineExtensionAmount>
  <cac:Item>
   <cbc:Name>Kopierpapier A4, 500 Blatt</cbc:Name>
   <cac:SellersItemIdentification>
    <cbc:ID>KP-500</cbc:ID>
   </cac:SellersItemIdentification>
   <cac:ClassifiedTaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>19</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:ClassifiedTaxCategory>
  </cac:Item>
  <cac:Price>
   <cbc:PriceAmount currencyID="EUR">4.50</cbc:PriceAmount>
  </cac:Price>
 </cac:InvoiceLine>
 <cac:InvoiceLine>
  <cbc:ID>2</cbc:ID>
  <cbc:InvoicedQuantity unitCode="H87">2</cbc:InvoicedQuantity>
  <cbc:LineExtensionAmount currencyID="EUR">378.00</cbc:LineExtensionAmount>
  <cac:Item>
   <cbc:Name>Bürostuhl Modell Linde</cbc:Name>
   <cac:SellersItemIdentification>
    <cbc:ID>BS-210</cbc:ID>
   </cac:SellersItemIdentification>
   <cac:ClassifiedTaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>19</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:ClassifiedTaxCategory>
  </cac:Item>
  <cac:Price>
   <cbc:PriceAmount currencyID="EUR">189.00</cbc:PriceAmount>
  </cac:Price>
 </cac:InvoiceLine>
 <cac:InvoiceLine>
  <cbc:ID>3</cbc:ID>
  <cbc:InvoicedQuantity unitCode="H87">1</cbc:InvoicedQuantity>
  <cbc:LineExtensionAmount currencyID="EUR">34.90</cbc:LineExtensionAmount>
  <cac:Item>
   <cbc:Name>Fachbuch Buchführung</cbc:Name>
   <cac:SellersItemIdentification>
    <cbc:ID>FB-017</cbc:ID>
   </cac:SellersItemIdentification>
   <cac:ClassifiedTaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>7</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:ClassifiedTaxCategory>
  </cac:Item>
  <cac:Price>
   <cbc:PriceAmount currencyID="EUR">34.90</cbc:PriceAmount>
  </cac:Price>
 </cac:InvoiceLine>
</Invoice>
