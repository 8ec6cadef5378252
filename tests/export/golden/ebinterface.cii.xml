<?xml version="1.0" encoding="UTF-8"?>
<rsm:CrossIndustryInvoice xmlns:rsm="urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100" xmlns:ram="urn:un:unece:uncefact:data:standard:ReusableAggregateBusinessInformationEntity:100" xmlns:qdt="urn:un:unece:uncefact:data:standard:QualifiedDataType:100" xmlns:udt="urn:un:unece:uncefact:data:standard:UnqualifiedDataType:100">
 <rsm:ExchangedDocumentContext>
  <ram:GuidelineSpecifiedDocumentContextParameter>
   <ram:ID>urn:cen.eu:en16931:2017</ram:ID>
  </ram:GuidelineSpecifiedDocumentContextParameter>
 </rsm:ExchangedDocumentContext>
 <rsm:ExchangedDocument>
  <ram:ID>R-2026-0388</ram:ID>
  <ram:TypeCode>380</ram:TypeCode>
  <ram:IssueDateTime>
   <udt:DateTimeString format="102">20260216</udt:DateTimeString>
  </ram:IssueDateTime>
  <ram:IncludedNote>
   <ram:Content>Wir verrechnen wie vereinbart:</ram:Content>
  </ram:IncludedNote>
  <ram:IncludedNote>
   <ram:Content>Danke für Ihren Auftrag.</ram:Content>
  </ram:IncludedNote>
 </rsm:ExchangedDocument>
 <rsm:SupplyChainTradeTransaction>
  <ram:IncludedSupplyChainTradeLineItem>
   <ram:AssociatedDocumentLineDocument>
    <ram:LineID>1</ram:LineID>
    <ram:IncludedNote>
     <ram:Content>Heading: Möbel</ram:Content>
    </ram:IncludedNote>
   </ram:AssociatedDocumentLineDocument>
   <ram:SpecifiedTradeProduct>
    <ram:SellerAssignedID>T-160</ram:SellerAssignedID>
    <ram:Name>Wirtshaustisch Zirbe</ram:Name>
    <ram:Description>160 x 80 cm, geölt</ram:Description>
    <ram:ApplicableProductCharacteristic>
     <ram:Description>Farbe</ram:Description>
     <ram:Value>natur</ram:Value>
    </ram:ApplicableProductCharacteristic>
   </ram:SpecifiedTradeProduct>
   <ram:SpecifiedLineTradeAgreement>
    <ram:NetPriceProductTradePrice>
     <ram:ChargeAmount>450.00</ram:ChargeAmount>
    </ram:NetPriceProductTradePrice>
   </ram:SpecifiedLineTradeAgreement>
   <ram:SpecifiedLineTradeDelivery>
    <ram:BilledQuantity unitCode="C62">4</ram:BilledQuantity>
   </ram:SpecifiedLineTradeDelivery>
   <ram:SpecifiedLineTradeSettlement>
    <ram:ApplicableTradeTax>
     <ram:TypeCode>VAT</ram:TypeCode>
     <ram:CategoryCode>S</ram:CategoryCode>
     <ram:RateApplicablePercent>20</ram:RateApplicablePercent>
    </ram:ApplicableTradeTax>
    <ram:SpecifiedTradeAllowanceCharge>
     <ram:ChargeIndicator>
      <udt:Indicator>false</udt:Indicator>
     </ram:ChargeIndicator>
     <ram:CalculationPercent>5</ram:CalculationPercent>
     <ram:BasisAmount>1800.00</ram:BasisAmount>
     <ram:ActualAmount>90.00</ram:ActualAmount>
     <ram:Reason>Mengenrabatt</ram:Reason>
    </ram:SpecifiedTradeAllowanceCharge>
    <ram:SpecifiedTradeSettlementLineMonetarySummation>
     <ram:LineTotalAmount>1710.00</ram:LineTotalAmount>
    </ram:SpecifiedTradeSettlementLineMonetarySummation>
   </ram:SpecifiedLineTradeSettlement>
  </ram:IncludedSupplyChainTradeLineItem>
  <ram:IncludedSupplyChainTradeLineItem>
   <ram:AssociatedDocumentLineDocument>
    <ram:LineID>1</ram:LineID>
    <ram:IncludedNote>
     <ram:Content>Heading: Bücher</ram:Content>
    </ram:IncludedNote>
   </ram:AssociatedDocumentLineDocument>
   <ram:SpecifiedTradeProduct>
    <ram:Name>Pflegebuch für Massivholz</ram:Name>
   </ram:SpecifiedTradeProduct>
   <ram:SpecifiedLineTradeAgreement>
    <ram:NetPriceProductTradePrice>
     <ram:ChargeAmount>18.50</ram:ChargeAmount>
    </ram:NetPriceProductTradePrice>
   </ram:SpecifiedLineTradeAgreement>
   <ram:SpecifiedLineTradeDelivery>
    <ram:BilledQuantity unitCode="C62">3</ram:BilledQuantity>
   </ram:SpecifiedLineTradeDelivery>
   <ram:SpecifiedLineTradeSettlement>
    <ram:ApplicableTradeTax>
     <ram:TypeCode>VAT</ram:TypeCode>
     <ram:CategoryCode>S</ram:CategoryCode>
     <ram:RateApplicablePercent>10</ram:RateApplicablePercent>
    </ram:ApplicableTradeTax>
    <ram:SpecifiedTradeSettlementLineMonetarySummation>
     <ram:LineTotalAmount>55.50</ram:LineTotalAmount>
    </ram:SpecifiedTradeSettlementLineMonetarySummation>
   </ram:SpecifiedLineTradeSettlement>
  </ram:IncludedSupplyChainTradeLineItem>
  <ram:ApplicableHeaderTradeAgreement>
   <ram:SellerTradeParty>
    <ram:ID>L-204</ram:ID>
    <ram:GlobalID schemeID="0088">9120994177005</ram:GlobalID>
    <ram:Name>Zirbenhöh Tischlerei GmbH</ram:Name>
    <ram:SpecifiedLegalOrganization>
     <ram:ID>512907k</ram:ID>
    </ram:SpecifiedLegalOrganization>
    <ram:DefinedTradeContact>
     <ram:PersonName>Buchhaltung</ram:PersonName>
     <ram:TelephoneUniversalCommunication>
      <ram:CompleteNumber>+43 3572 000 12</ram:CompleteNumber>
     </ram:TelephoneUniversalCommunication>
     <ram:EmailURIUniversalCommunication>
      <ram:URIID>rechnung@zirbenhoeh.example</ram:URIID>
     </ram:EmailURIUniversalCommunication>
    </ram:DefinedTradeContact>
    <ram:PostalTradeAddress>
     <ram:PostcodeCode>8750</ram:PostcodeCode>
     <ram:LineOne>Hobelgasse 9</ram:LineOne>
     <ram:CityName>Judenburg</ram:CityName>
     <ram:CountryID>AT</ram:CountryID>
    </ram:PostalTradeAddress>
    <ram:SpecifiedTaxRegistration>
     <ram:ID schemeID="VA">ATU73918424</ram:ID>
    </ram:SpecifiedTaxRegistration>
   </ram:SellerTradeParty>
   <ram:BuyerTradeParty>
    <ram:ID>K-1187</ram:ID>
    <ram:Name>Gasthof Nebelstein KG</ram:Name>
    <ram:PostalTradeAddress>
     <ram:PostcodeCode>3950</ram:PostcodeCode>
     <ram:LineOne>Almweg 3</ram:LineOne>
     <ram:CityName>Gmünd</ram:CityName>
     <ram:CountryID>AT</ram:CountryID>
    </ram:PostalTradeAddress>
    <ram:SpecifiedTaxRegistration>
     <ram:ID schemeID="VA">ATU68205710</ram:ID>
    </ram:SpecifiedTaxRegistration>
   </ram:BuyerTradeParty>
   <ram:BuyerOrderReferencedDocument>
    <ram:IssuerAssignedID>B-26-014</ram:IssuerAssignedID>
   </ram:BuyerOrderReferencedDocument>
  </ram:ApplicableHeaderTradeAgreement>
  <ram:ApplicableHeaderTradeDelivery>
   <ram:ShipToTradeParty>
    <ram:Name>Gasthof Nebelstein, Küche</ram:Name>
    <ram:PostalTradeAddress>
     <ram:PostcodeCode>3950</ram:PostcodeCode>
     <ram:LineOne>Almweg 3a</ram:LineOne>
     <ram:CityName>Gmünd</ram:CityName>
     <ram:CountryID>AT</ram:CountryID>
    </ram:PostalTradeAddress>
   </ram:ShipToTradeParty>
   <ram:ActualDeliverySupplyChainEvent>
    <ram:OccurrenceDateTime>
     <udt:DateTimeString format="102">20260212</udt:DateTimeString>
    </ram:OccurrenceDateTime>
   </ram:ActualDeliverySupplyChainEvent>
   <ram:DespatchAdviceReferencedDocument>
    <ram:IssuerAssignedID>LS-7731</ram:IssuerAssignedID>
   </ram:DespatchAdviceReferencedDocument>
  </ram:ApplicableHeaderTradeDelivery>
  <ram:ApplicableHeaderTradeSettlement>
   <ram:PaymentReference>20260388</ram:PaymentReference>
   <ram:InvoiceCurrencyCode>EUR</ram:InvoiceCurrencyCode>
   <ram:SpecifiedTradeSettlementPaymentMeans>
    <ram:TypeCode>30</ram:TypeCode>
    <ram:PayeePartyCreditorFinancialAccount>
     <ram:IBANID>AT142099900004417702</ram:IBANID>
     <ram:AccountName>Zirbenhöh Tischlerei GmbH</ram:AccountName>
    </ram:PayeePartyCreditorFinancialAccount>
    <ram:PayeeSpecifiedCreditorFinancialInstitution>
     <ram:BICID>MUHBAT2J</ram:BICID>
    </ram:PayeeSpecifiedCreditorFinancialInstitution>
   </ram:SpecifiedTradeSettlementPaymentMeans>
   <ram:ApplicableTradeTax>
    <ram:CalculatedAmount>354.00</ram:CalculatedAmount>
    <ram:TypeCode>VAT</ram:TypeCode>
    <ram:BasisAmount>1770.00</ram:BasisAmount>
    <ram:CategoryCode>S</ram:CategoryCode>
    <ram:RateApplicablePercent>20</ram:RateApplicablePercent>
   </ram:ApplicableTradeTax>
   <ram:ApplicableTradeTax>
    <ram:CalculatedAmount>5.55</ram:CalculatedAmount>
    <ram:TypeCode>VAT</ram:TypeCode>
    <ram:BasisAmount>55.50</ram:BasisAmount>
    <ram:CategoryCode>S</ram:CategoryCode>
    <ram:RateApplicablePercent>10</ram:RateApplicablePercent>
   </ram:ApplicableTradeTax>
   <ram:SpecifiedTradeAllowanceCharge>
    <ram:ChargeIndicator>
     <udt:Indicator>true</udt:Indicator>
    </ram:ChargeIndicator>
    <ram:BasisAmount>1710.00</ram:BasisAmount>
    <ram:ActualAmount>60.00</ram:ActualAmount>
    <ram:Reason>Zustellung</ram:Reason>
    <ram:CategoryTradeTax>
     <ram:TypeCode>VAT</ram:TypeCode>
     <ram:CategoryCode>S</ram:CategoryCode>
     <ram:RateApplicablePercent>20</ram:RateApplicablePercent>
    </ram:CategoryTradeTax>
   </ram:SpecifiedTradeAllowanceCharge>
   <ram:SpecifiedTradePaymentTerms>
    <ram:Description>30 Tage netto
#SKONTO#TAGE=10#PROZENT=2.00#BASISBETRAG=2185.05#
</ram:Description>
    <ram:DueDateDateTime>
     <udt:DateTimeString format="102">20260318</udt:DateTimeString>
    </ram:DueDateDateTime>
   </ram:SpecifiedTradePaymentTerms>
   <ram:SpecifiedTradeSettlementHeaderMonetarySummation>
    <ram:LineTotalAmount>1765.50</ram:LineTotalAmount>
    <ram:ChargeTotalAmount>60.00</ram:ChargeTotalAmount>
    <ram:TaxBasisTotalAmount>1825.50</ram:TaxBasisTotalAmount>
    <ram:TaxTotalAmount currencyID="EUR">359.55</ram:TaxTotalAmount>
    <ram:GrandTotalAmount>2185.05</ram:GrandTotalAmount>
    <ram:DuePayableAmount>2185.05</ram:DuePayableAmount>
   </ram:SpecifiedTradeSettlementHeaderMonetarySummation>
   <ram:InvoiceReferencedDocument>
    <ram:IssuerAssignedID>R-2026-0102</ram:IssuerAssignedID>
    <ram:FormattedIssueDateTime>
     <qdt:DateTimeString format="102">20260112</qdt:DateTimeString>
    </ram:FormattedIssueDateTime>
   </ram:InvoiceReferencedDocument>
  </ram:ApplicableHeaderTradeSettlement>
 </rsm:SupplyChainTradeTransaction>
</rsm:CrossIndustryInvoice>
