<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
 <cbc:CustomizationID>urn:cen.eu:en16931:2017#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0</cbc:CustomizationID>
 <cbc:ProfileID>urn:fdc:peppol.eu:2017:poacc:billing:01:1.0</cbc:ProfileID>
 <cbc:ID>880417</cbc:ID>
 <cbc:IssueDate>2026-03-09</cbc:IssueDate>
 <cbc:DueDate>2026-04-08</cbc:DueDate>
 <cbc:InvoiceTypeCode>380</cbc:InvoiceTypeCode>
 <cbc:Note>Takk for handelen.
Delivery terms: Fritt levert
Contact for the delivery: Kai 2
Cash discount: 2 % innen 10 dager</cbc:Note>
 <cbc:DocumentCurrencyCode>NOK</cbc:DocumentCurrencyCode>
 <cbc:BuyerReference>Innkjøp</cbc:BuyerReference>
 <cac:OrderReference>
  <cbc:ID>BE-5521</cbc:ID>
 </cac:OrderReference>
 <cac:DespatchDocumentReference>
  <cbc:ID>60318</cbc:ID>
 </cac:DespatchDocumentReference>
 <cac:ProjectReference>
  <cbc:ID>NAUST-3</cbc:ID>
 </cac:ProjectReference>
 <cac:AccountingSupplierParty>
  <cac:Party>
   <cbc:EndpointID schemeID="0088">4012345000009</cbc:EndpointID>
   <cac:PartyIdentification>
    <cbc:ID schemeID="0088">7081112044000</cbc:ID>
   </cac:PartyIdentification>
   <cac:PostalAddress>
    <cbc:StreetName>Reperbanen 12</cbc:StreetName>
    <cbc:CityName>BERGEN</cbc:CityName>
    <cbc:PostalZone>5003</cbc:PostalZone>
    <cac:Country>
     <cbc:IdentificationCode>NO</cbc:IdentificationCode>
    </cac:Country>
   </cac:PostalAddress>
   <cac:PartyTaxScheme>
    <cbc:CompanyID>NO938174202MVA</cbc:CompanyID>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:PartyTaxScheme>
   <cac:PartyLegalEntity>
    <cbc:RegistrationName>Tåkeholmen Tauverk AS</cbc:RegistrationName>
   </cac:PartyLegalEntity>
   <cac:Contact>
    <cbc:Name>Ordrekontoret</cbc:Name>
   </cac:Contact>
  </cac:Party>
 </cac:AccountingSupplierParty>
 <cac:AccountingCustomerParty>
  <cac:Party>
   <cbc:EndpointID schemeID="0088">4098765000003</cbc:EndpointID>
   <cac:PartyIdentification>
    <cbc:ID schemeID="0088">7082229301000</cbc:ID>
   </cac:PartyIdentification>
   <cac:PostalAddress>
    <cbc:StreetName>Naustvegen 4</cbc:StreetName>
    <cbc:CityName>FLORØ</cbc:CityName>
    <cbc:PostalZone>6900</cbc:PostalZone>
    <cac:Country>
     <cbc:IdentificationCode>NO</cbc:IdentificationCode>
    </cac:Country>
   </cac:PostalAddress>
   <cac:PartyTaxScheme>
    <cbc:CompanyID>NO927306158MVA</cbc:CompanyID>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:PartyTaxScheme>
   <cac:PartyLegalEntity>
    <cbc:RegistrationName>Måsøyra Båtlag AS</cbc:RegistrationName>
   </cac:PartyLegalEntity>
  </cac:Party>
 </cac:AccountingCustomerParty>
 <cac:Delivery>
  <cbc:ActualDeliveryDate>2026-03-05</cbc:ActualDeliveryDate>
  <cac:DeliveryLocation>
   <cbc:ID schemeID="0088">7082229301000</cbc:ID>
   <cac:Address>
    <cbc:StreetName>Naustvegen 6</cbc:StreetName>
    <cbc:CityName>FLORØ</cbc:CityName>
    <cbc:PostalZone>6900</cbc:PostalZone>
    <cac:Country>
     <cbc:IdentificationCode>NO</cbc:IdentificationCode>
    </cac:Country>
   </cac:Address>
  </cac:DeliveryLocation>
  <cac:DeliveryParty>
   <cac:PartyName>
    <cbc:Name>Måsøyra Båtlag, lager</cbc:Name>
   </cac:PartyName>
  </cac:DeliveryParty>
 </cac:Delivery>
 <cac:PaymentMeans>
  <cbc:PaymentMeansCode>30</cbc:PaymentMeansCode>
  <cbc:PaymentID>0008804171</cbc:PaymentID>
  <cac:PayeeFinancialAccount>
   <cbc:ID>97130544219</cbc:ID>
  </cac:PayeeFinancialAccount>
 </cac:PaymentMeans>
 <cac:PaymentTerms>
  <cbc:Note>Netto 30 dager
#SKONTO#TAGE=10#PROZENT=2.00#
</cbc:Note>
 </cac:PaymentTerms>
 <cac:AllowanceCharge>
  <cbc:ChargeIndicator>true</cbc:ChargeIndicator>
  <cbc:AllowanceChargeReasonCode>FC</cbc:AllowanceChargeReasonCode>
  <cbc:AllowanceChargeReason>Frakt</cbc:AllowanceChargeReason>
  <cbc:Amount currencyID="NOK">350.00</cbc:Amount>
  <cac:TaxCategory>
   <cbc:ID>S</cbc:ID>
   <cbc:Percent>25</cbc:Percent>
   <cac:TaxScheme>
    <cbc:ID>VAT</cbc:ID>
   </cac:TaxScheme>
  </cac:TaxCategory>
 </cac:AllowanceCharge>
 <cac:AllowanceCharge>
  <cbc:ChargeIndicator>true</cbc:ChargeIndicator>
  <cbc:AllowanceChargeReasonCode>AEV</cbc:AllowanceChargeReasonCode>
  <cbc:AllowanceChargeReason>Miljøgebyr plast</cbc:AllowanceChargeReason>
  <cbc:Amount currencyID="NOK">60.00</cbc:Amount>
  <cac:TaxCategory>
   <cbc:ID>S</cbc:ID>
   <cbc:Percent>25</cbc:Percent>
   <cac:TaxScheme>
    <cbc:ID>VAT</cbc:ID>
   </cac:TaxScheme>
  </cac:TaxCategory>
 </cac:AllowanceCharge>
 <cac:TaxTotal>
  <cbc:TaxAmount currencyID="NOK">1103.84</cbc:TaxAmount>
  <cac:TaxSubtotal>
   <cbc:TaxableAmount currencyID="NOK">4010.00</cbc:TaxableAmount>
   <cbc:TaxAmount currencyID="NOK">1002.50</cbc:TaxAmount>
   <cac:TaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>25</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:TaxCategory>
  </cac:TaxSubtotal>
  <cac:TaxSubtotal>
   <cbc:TaxableAmount currencyID="NOK">675.60</cbc:TaxableAmount>
   <cbc:TaxAmount currencyID="NOK">101.34</cbc:TaxAmount>
   <cac:TaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>15</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:TaxCategory>
  </cac:TaxSubtotal>
 </cac:TaxTotal>
 <cac:LegalMonetaryTotal>
  <cbc:LineExtensionAmount currencyID="NOK">4275.60</cbc:LineExtensionAmount>
  <cbc:TaxExclusiveAmount currencyID="NOK">4685.60</cbc:TaxExclusiveAmount>
  <cbc:TaxInclusiveAmount currencyID="NOK">5789.44</cbc:TaxInclusiveAmount>
  <cbc:ChargeTotalAmount currencyID="NOK">410.00</cbc:ChargeTotalAmount>
  <cbc:PayableRoundingAmount currencyID="NOK">-0.44</cbc:PayableRoundingAmount>
  <cbc:PayableAmount currencyID="NOK">5789.00</cbc:PayableAmount>
 </cac:LegalMonetaryTotal>
 <cac:InvoiceLine>
  <cbc:ID>1</cbc:ID>
  <cbc:Note>Kappet i fire lengder.</cbc:Note>
  <cbc:InvoicedQuantity unitCode="MTR">100</cbc:InvoicedQuantity>
  <cbc:LineExtensionAmount currencyID="NOK">3600.00</cbc:LineExtensionAmount>
  <cac:AllowanceCharge>
   <cbc:ChargeIndicator>false</cbc:ChargeIndicator>
   <cbc:AllowanceChargeReasonCode>95</cbc:AllowanceChargeReasonCode>
   <cbc:AllowanceChargeReason>Discount</cbc:AllowanceChargeReason>
   <cbc:Amount currencyID="NOK">200.00</cbc:Amount>
  </cac:AllowanceCharge>
  <cac:AllowanceCharge>
   <cbc:ChargeIndicator>false</cbc:ChargeIndicator>
   <cbc:AllowanceChargeReasonCode>95</cbc:AllowanceChargeReasonCode>
   <cbc:AllowanceChargeReason>Discount</cbc:AllowanceChargeReason>
   <cbc:MultiplierFactorNumeric>10</cbc:MultiplierFactorNumeric>
   <cbc:Amount currencyID="NOK">400.00</cbc:Amount>
   <cbc:BaseAmount currencyID="NOK">4000.00</cbc:BaseAmount>
  </cac:AllowanceCharge>
  <cac:Item>
   <cbc:Name>Fortøyningstau 16 mm</cbc:Name>
   <cac:SellersItemIdentification>
    <cbc:ID>TAU-16</cbc:ID>
   </cac:SellersItemIdentification>
   <cac:ClassifiedTaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>25</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:ClassifiedTaxCategory>
  </cac:Item>
  <cac:Price>
   <cbc:PriceAmount currencyID="NOK">42.00</cbc:PriceAmount>
  </cac:Price>
 </cac:InvoiceLine>
 <cac:InvoiceLine>
  <cbc:ID>2</cbc:ID>
  <cbc:InvoicedQuantity unitCode="EA">12</cbc:InvoicedQuantity>
  <cbc:LineExtensionAmount currencyID="NOK">675.60</cbc:LineExtensionAmount>
  <cac:Item>
   <cbc:Name>Skipskjeks 400 g</cbc:Name>
   <cac:SellersItemIdentification>
    <cbc:ID>KJ-400</cbc:ID>
   </cac:SellersItemIdentification>
   <cac:ClassifiedTaxCategory>
    <cbc:ID>S</cbc:ID>
    <cbc:Percent>15</cbc:Percent>
    <cac:TaxScheme>
     <cbc:ID>VAT</cbc:ID>
    </cac:TaxScheme>
   </cac:ClassifiedTaxCategory>
  </cac:Item>
  <cac:Price>
   <cbc:PriceAmount currencyID="NOK">56.30</cbc:PriceAmount>
  </cac:Price>
 </cac:InvoiceLine>
</Invoice>
