<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
 <cbc:CustomizationID>urn:cen.eu:en16931:2017#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0</cbc:CustomizationID>
 <cbc:ProfileID>urn:fdc:peppol.eu:2017:poacc:billing:01:1.0</cbc:ProfileID>
 <cbc:ID>26031</cbc:ID>
 <cbc:IssueDate>2026-03-02</cbc:IssueDate>
 <cbc:DueDate>2026-03-16</cbc:DueDate>
 <cbc:InvoiceTypeCode>380</cbc:InvoiceTypeCode>
 <cbc:Note>Hoida jahedas.</cbc:Note>
 <cbc:Note>Payment order › Description: Arve 26031</cbc:Note>
 <cbc:DocumentCurrencyCode>EUR</cbc:DocumentCurrencyCode>
 <cbc:BuyerReference>04011000-12345-03</cbc:BuyerReference>
 <cac:ContractDocumentReference>
  <cbc:ID>L-25/9</cbc:ID>
 </cac:ContractDocumentReference>
 <cac:AccountingSupplierParty>
  <cac:Party>
   <cbc:EndpointID schemeID="EM">arved@udusarv.example</cbc:EndpointID>
   <cac:PostalAddress>
    <cbc:StreetName>Tahi tee 8</cbc:StreetName>
    <cbc:CityName>Haapsalu</cbc:CityName>
    <cbc:PostalZone>90502</cbc:PostalZone>
    <cac:Country>
     <cbc:IdentificationCode>EE</cbc:IdentificationCode>
    </cac:Country>
   </cac:PostalAddress>
   <cac:PartyTaxScheme>
    <cbc:CompanyID>EE109477314</cbc:CompanyID>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:PartyTaxScheme>
   <cac:PartyLegalEntity>
    <cbc:RegistrationName>Udusarve Küünlakoda OÜ</cbc:RegistrationName>
    <cbc:CompanyID>19482154</cbc:CompanyID>
   </cac:PartyLegalEntity>
   <cac:Contact>
    <cbc:Name>Müügiosakond</cbc:Name>
    <cbc:Telephone>+372 600 0091</cbc:Telephone>
    <cbc:ElectronicMail>arved@udusarv.example</cbc:ElectronicMail>
   </cac:Contact>
  </cac:Party>
 </cac:AccountingSupplierParty>
 <cac:AccountingCustomerParty>
  <cac:Party>
   <cbc:EndpointID schemeID="EM">invoices@buyer.example</cbc:EndpointID>
   <cac:PostalAddress>
    <cbc:StreetName>Ranna põik 1</cbc:StreetName>
    <cbc:CityName>Kärdla</cbc:CityName>
    <cbc:PostalZone>92411</cbc:PostalZone>
    <cac:Country>
     <cbc:IdentificationCode>EE</cbc:IdentificationCode>
    </cac:Country>
   </cac:PostalAddress>
   <cac:PartyTaxScheme>
    <cbc:CompanyID>EE109620488</cbc:CompanyID>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:PartyTaxScheme>
   <cac:PartyLegalEntity>
    <cbc:RegistrationName>Kadakavälja Külalistemaja OÜ</cbc:RegistrationName>
    <cbc:CompanyID>19733062</cbc:CompanyID>
   </cac:PartyLegalEntity>
  </cac:Party>
 </cac:AccountingCustomerParty>
 <cac:PaymentMeans>
  <cbc:PaymentMeansCode>30</cbc:PaymentMeansCode>
  <cbc:PaymentID>260316</cbc:PaymentID>
  <cac:PayeeFinancialAccount>
   <cbc:ID>EE499900221044773101</cbc:ID>
   <cbc:Name>Udusarve Küünlakoda OÜ</cbc:Name>
   <cac:FinancialInstitutionBranch>
    <cbc:ID>LAAPEE22</cbc:ID>
   </cac:FinancialInstitutionBranch>
  </cac:PayeeFinancialAccount>
 </cac:PaymentMeans>
 <cac:PaymentTerms>
  <cbc:Note>14 päeva</cbc:Note>
 </cac:PaymentTerms>
 <cac:AllowanceCharge>
  <cbc:ChargeIndicator>true</cbc:ChargeIndicator>
  <cbc:AllowanceChargeReason>Vedu</cbc:AllowanceChargeReason>
  <cbc:Amount currencyID="EUR">12.00</cbc:Amount>
  <cac:TaxCategory>
   <cbc:ID>S</cbc:ID>
   <cbc:Percent>24</cbc:Percent>
   <cac:TaxScheme>
    <cbc:ID>VAT</cbc:ID>
   </cac:TaxScheme>
  </cac:TaxCategory>
 </cac:AllowanceCharge>
 <cac:TaxTotal>
  <cbc:TaxAmount currencyID="EUR">58.68</cbc:TaxAmount>
  <cac:TaxSubtotal>
   <cbc:TaxableAmount currencyID="EUR">228.00</cbc:TaxableAmount>
   <cbc:TaxAmount currencyID="EUR">54.72</cbc:TaxAmount>
   <cac:TaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>24</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:TaxCategory>
  </cac:TaxSubtotal>
  <cac:TaxSubtotal>
   <cbc:TaxableAmount currencyID="EUR">44.00</cbc:TaxableAmount>
   <cbc:TaxAmount currencyID="EUR">3.96</cbc:TaxAmount>
   <cac:TaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>9</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:TaxCategory>
  </cac:TaxSubtotal>
 </cac:TaxTotal>
 <cac:LegalMonetaryTotal>
  <cbc:LineExtensionAmount currencyID="EUR">260.00</cbc:LineExtensionAmount>
  <cbc:TaxExclusiveAmount currencyID="EUR">272.00</cbc:TaxExclusiveAmount>
  <cbc:TaxInclusiveAmount currencyID="EUR">330.68</cbc:TaxInclusiveAmount>
  <cbc:ChargeTotalAmount currencyID="EUR">12.00</cbc:ChargeTotalAmount>
  <cbc:PayableAmount currencyID="EUR">330.68</cbc:PayableAmount>
 </cac:LegalMonetaryTotal>
 <cac:InvoiceLine>
  <cbc:ID>1</cbc:ID>
  <cbc:InvoicedQuantity unitCode="H87">60</cbc:InvoicedQuantity>
  <cbc:LineExtensionAmount currencyID="EUR">216.00</cbc:LineExtensionAmount>
  <cac:AllowanceCharge>
   <cbc:ChargeIndicator>false</cbc:ChargeIndicator>
   <cbc:AllowanceChargeReason>Püsikliendi soodustus</cbc:AllowanceChargeReason>
   <cbc:MultiplierFactorNumeric>10</cbc:MultiplierFactorNumeric>
   <cbc:Amount currencyID="EUR">24.00</cbc:Amount>
   <cbc:BaseAmount currencyID="EUR">240.00</cbc:BaseAmount>
  </cac:AllowanceCharge>
  <cac:Item>
   <cbc:Name>Mesilasvahast küünal</cbc:Name>
   <cac:SellersItemIdentification>
    <cbc:ID>MK-22</cbc:ID>
   </cac:SellersItemIdentification>
   <cac:ClassifiedTaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>24</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:ClassifiedTaxCategory>
  </cac:Item>
  <cac:Price>
   <cbc:PriceAmount currencyID="EUR">4.00</cbc:PriceAmount>
  </cac:Price>
 </cac:InvoiceLine>
 <cac:InvoiceLine>
  <cbc:ID>2</cbc:ID>
  <cbc:InvoicedQuantity unitCode="H87">2</cbc:InvoicedQuantity>
  <cbc:LineExtensionAmount currencyID="EUR">44.00</cbc:LineExtensionAmount>
  <cac:Item>
   <cbc:Name>Raamat küünlavalamisest</cbc:Name>
   <cac:ClassifiedTaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>9</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:ClassifiedTaxCategory>
  </cac:Item>
  <cac:Price>
   <cbc:PriceAmount currencyID="EUR">22.00</cbc:PriceAmount>
  </cac:Price>
 </cac:InvoiceLine>
</Invoice>
