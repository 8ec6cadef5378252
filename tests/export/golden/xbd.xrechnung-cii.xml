<?xml version="1.0" encoding="UTF-8"?>
<rsm:CrossIndustryInvoice xmlns:rsm="urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100" xmlns:ram="urn:un:unece:uncefact:data:standard:ReusableAggregateBusinessInformationEntity:100" xmlns:qdt="urn:un:unece:uncefact:data:standard:QualifiedDataType:100" xmlns:udt="urn:un:unece:uncefact:data:standard:UnqualifiedDataType:100">
 <rsm:ExchangedDocumentContext>
  <ram:BusinessProcessSpecifiedDocumentContextParameter>
   <ram:ID>urn:fdc:peppol.eu:2017:poacc:billing:01:1.0</ram:ID>
  </ram:BusinessProcessSpecifiedDocumentContextParameter>
  <ram:GuidelineSpecifiedDocumentContextParameter>
   <ram:ID>urn:cen.eu:en16931:2017#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0</ram:ID>
  </ram:GuidelineSpecifiedDocumentContextParameter>
 </rsm:ExchangedDocumentContext>
 <rsm:ExchangedDocument>
  <ram:ID>880417</ram:ID>
  <ram:TypeCode>380</ram:TypeCode>
  <ram:IssueDateTime>
   <udt:DateTimeString format="102">20260309</udt:DateTimeString>
  </ram:IssueDateTime>
  <ram:IncludedNote>
   <ram:Content>Takk for handelen.</ram:Content>
  </ram:IncludedNote>
  <ram:IncludedNote>
   <ram:Content>Delivery terms: Fritt levert
Contact for the delivery: Kai 2
Cash discount: 2 % innen 10 dager</ram:Content>
  </ram:IncludedNote>
 </rsm:ExchangedDocument>
 <rsm:SupplyChainTradeTransaction>
  <ram:IncludedSupplyChainTradeLineItem>
   <ram:AssociatedDocumentLineDocument>
    <ram:LineID>1</ram:LineID>
    <ram:IncludedNote>
     <ram:Content>Kappet i fire lengder.</ram:Content>
    </ram:IncludedNote>
   </ram:AssociatedDocumentLineDocument>
   <ram:SpecifiedTradeProduct>
    <ram:SellerAssignedID>TAU-16</ram:SellerAssignedID>
    <ram:Name>Fortøyningstau 16 mm</ram:Name>
   </ram:SpecifiedTradeProduct>
   <ram:SpecifiedLineTradeAgreement>
    <ram:NetPriceProductTradePrice>
     <ram:ChargeAmount>42.00</ram:ChargeAmount>
    </ram:NetPriceProductTradePrice>
   </ram:SpecifiedLineTradeAgreement>
   <ram:SpecifiedLineTradeDelivery>
    <ram:BilledQuantity unitCode="MTR">100</ram:BilledQuantity>
   </ram:SpecifiedLineTradeDelivery>
   <ram:SpecifiedLineTradeSettlement>
    <ram:ApplicableTradeTax>
     <ram:TypeCode>VAT</ram:TypeCode>
     <ram:CategoryCode>S</ram:CategoryCode>
     <ram:RateApplicablePercent>25</ram:RateApplicablePercent>
    </ram:ApplicableTradeTax>
    <ram:SpecifiedTradeAllowanceCharge>
     <ram:ChargeIndicator>
      <udt:Indicator>false</udt:Indicator>
     </ram:ChargeIndicator>
     <ram:ActualAmount>200.00</ram:ActualAmount>
     <ram:ReasonCode>95</ram:ReasonCode>
     <ram:Reason>Discount</ram:Reason>
    </ram:SpecifiedTradeAllowanceCharge>
    <ram:SpecifiedTradeAllowanceCharge>
     <ram:ChargeIndicator>
      <udt:Indicator>false</udt:Indicator>
     </ram:ChargeIndicator>
     <ram:CalculationPercent>10</ram:CalculationPercent>
     <ram:BasisAmount>4000.00</ram:BasisAmount>
     <ram:ActualAmount>400.00</ram:ActualAmount>
     <ram:ReasonCode>95</ram:ReasonCode>
     <ram:Reason>Discount</ram:Reason>
    </ram:SpecifiedTradeAllowanceCharge>
    <ram:SpecifiedTradeSettlementLineMonetarySummation>
     <ram:LineTotalAmount>3600.00</ram:LineTotalAmount>
    </ram:SpecifiedTradeSettlementLineMonetarySummation>
   </ram:SpecifiedLineTradeSettlement>
  </ram:IncludedSupplyChainTradeLineItem>
  <ram:IncludedSupplyChainTradeLineItem>
   <ram:AssociatedDocumentLineDocument>
    <ram:LineID>2</ram:LineID>
   </ram:AssociatedDocumentLineDocument>
   <ram:SpecifiedTradeProduct>
    <ram:SellerAssignedID>KJ-400</ram:SellerAssignedID>
    <ram:Name>Skipskjeks 400 g</ram:Name>
   </ram:SpecifiedTradeProduct>
   <ram:SpecifiedLineTradeAgreement>
    <ram:NetPriceProductTradePrice>
     <ram:ChargeAmount>56.30</ram:ChargeAmount>
    </ram:NetPriceProductTradePrice>
   </ram:SpecifiedLineTradeAgreement>
   <ram:SpecifiedLineTradeDelivery>
    <ram:BilledQuantity unitCode="EA">12</ram:BilledQuantity>
   </ram:SpecifiedLineTradeDelivery>
   <ram:SpecifiedLineTradeSettlement>
    <ram:ApplicableTradeTax>
     <ram:TypeCode>VAT</ram:TypeCode>
     <ram:CategoryCode>S</ram:CategoryCode>
     <ram:RateApplicablePercent>15</ram:RateApplicablePercent>
    </ram:ApplicableTradeTax>
    <ram:SpecifiedTradeSettlementLineMonetarySummation>
     <ram:LineTotalAmount>675.60</ram:LineTotalAmount>
    </ram:SpecifiedTradeSettlementLineMonetarySummation>
   </ram:SpecifiedLineTradeSettlement>
  </ram:IncludedSupplyChainTradeLineItem>
  <ram:ApplicableHeaderTradeAgreement>
   <ram:BuyerReference>Innkjøp</ram:BuyerReference>
   <ram:SellerTradeParty>
    <ram:GlobalID schemeID="0088">7081112044000</ram:GlobalID>
    <ram:Name>Tåkeholmen Tauverk AS</ram:Name>
    <ram:DefinedTradeContact>
     <ram:PersonName>Ordrekontoret</ram:PersonName>
     <ram:TelephoneUniversalCommunication>
      <ram:CompleteNumber>+49 30 1234567</ram:CompleteNumber>
     </ram:TelephoneUniversalCommunication>
     <ram:EmailURIUniversalCommunication>
      <ram:URIID>accounts@seller.example</ram:URIID>
     </ram:EmailURIUniversalCommunication>
    </ram:DefinedTradeContact>
    <ram:PostalTradeAddress>
     <ram:PostcodeCode>5003</ram:PostcodeCode>
     <ram:LineOne>Reperbanen 12</ram:LineOne>
     <ram:CityName>BERGEN</ram:CityName>
     <ram:CountryID>NO</ram:CountryID>
    </ram:PostalTradeAddress>
    <ram:URIUniversalCommunication>
     <ram:URIID schemeID="EM">invoices@seller.example</ram:URIID>
    </ram:URIUniversalCommunication>
    <ram:SpecifiedTaxRegistration>
     <ram:ID schemeID="VA">NO938174202MVA</ram:ID>
    </ram:SpecifiedTaxRegistration>
   </ram:SellerTradeParty>
   <ram:BuyerTradeParty>
    <ram:GlobalID schemeID="0088">7082229301000</ram:GlobalID>
    <ram:Name>Måsøyra Båtlag AS</ram:Name>
    <ram:PostalTradeAddress>
     <ram:PostcodeCode>6900</ram:PostcodeCode>
     <ram:LineOne>Naustvegen 4</ram:LineOne>
     <ram:CityName>FLORØ</ram:CityName>
     <ram:CountryID>NO</ram:CountryID>
    </ram:PostalTradeAddress>
    <ram:URIUniversalCommunication>
     <ram:URIID schemeID="EM">invoices@buyer.example</ram:URIID>
    </ram:URIUniversalCommunication>
    <ram:SpecifiedTaxRegistration>
     <ram:ID schemeID="VA">NO927306158MVA</ram:ID>
    </ram:SpecifiedTaxRegistration>
   </ram:BuyerTradeParty>
   <ram:BuyerOrderReferencedDocument>
    <ram:IssuerAssignedID>BE-5521</ram:IssuerAssignedID>
   </ram:BuyerOrderReferencedDocument>
   <ram:SpecifiedProcuringProject>
    <ram:ID>NAUST-3</ram:ID>
    <ram:Name>Project reference</ram:Name>
   </ram:SpecifiedProcuringProject>
  </ram:ApplicableHeaderTradeAgreement>
  <ram:ApplicableHeaderTradeDelivery>
   <ram:ShipToTradeParty>
    <ram:GlobalID schemeID="0088">7082229301000</ram:GlobalID>
    <ram:Name>Måsøyra Båtlag, lager</ram:Name>
    <ram:PostalTradeAddress>
     <ram:PostcodeCode>6900</ram:PostcodeCode>
     <ram:LineOne>Naustvegen 6</ram:LineOne>
     <ram:CityName>FLORØ</ram:CityName>
     <ram:CountryID>NO</ram:CountryID>
    </ram:PostalTradeAddress>
   </ram:ShipToTradeParty>
   <ram:ActualDeliverySupplyChainEvent>
    <ram:OccurrenceDateTime>
     <udt:DateTimeString format="102">20260305</udt:DateTimeString>
    </ram:OccurrenceDateTime>
   </ram:ActualDeliverySupplyChainEvent>
   <ram:DespatchAdviceReferencedDocument>
    <ram:IssuerAssignedID>60318</ram:IssuerAssignedID>
   </ram:DespatchAdviceReferencedDocument>
  </ram:ApplicableHeaderTradeDelivery>
  <ram:ApplicableHeaderTradeSettlement>
   <ram:PaymentReference>0008804171</ram:PaymentReference>
   <ram:InvoiceCurrencyCode>NOK</ram:InvoiceCurrencyCode>
   <ram:SpecifiedTradeSettlementPaymentMeans>
    <ram:TypeCode>30</ram:TypeCode>
    <ram:PayeePartyCreditorFinancialAccount>
     <ram:ProprietaryID>97130544219</ram:ProprietaryID>
    </ram:PayeePartyCreditorFinancialAccount>
   </ram:SpecifiedTradeSettlementPaymentMeans>
   <ram:ApplicableTradeTax>
    <ram:CalculatedAmount>1002.50</ram:CalculatedAmount>
    <ram:TypeCode>VAT</ram:TypeCode>
    <ram:BasisAmount>4010.00</ram:BasisAmount>
    <ram:CategoryCode>S</ram:CategoryCode>
    <ram:RateApplicablePercent>25</ram:RateApplicablePercent>
   </ram:ApplicableTradeTax>
   <ram:ApplicableTradeTax>
    <ram:CalculatedAmount>101.34</ram:CalculatedAmount>
    <ram:TypeCode>VAT</ram:TypeCode>
    <ram:BasisAmount>675.60</ram:BasisAmount>
    <ram:CategoryCode>S</ram:CategoryCode>
    <ram:RateApplicablePercent>15</ram:RateApplicablePercent>
   </ram:ApplicableTradeTax>
   <ram:SpecifiedTradeAllowanceCharge>
    <ram:ChargeIndicator>
     <udt:Indicator>true</udt:Indicator>
    </ram:ChargeIndicator>
    <ram:ActualAmount>350.00</ram:ActualAmount>
    <ram:ReasonCode>FC</ram:ReasonCode>
    <ram:Reason>Frakt</ram:Reason>
    <ram:CategoryTradeTax>
     <ram:TypeCode>VAT</ram:TypeCode>
     <ram:CategoryCode>S</ram:CategoryCode>
     <ram:RateApplicablePercent>25</ram:RateApplicablePercent>
    </ram:CategoryTradeTax>
   </ram:SpecifiedTradeAllowanceCharge>
   <ram:SpecifiedTradeAllowanceCharge>
    <ram:ChargeIndicator>
     <udt:Indicator>true</udt:Indicator>
    </ram:ChargeIndicator>
    <ram:ActualAmount>60.00</ram:ActualAmount>
    <ram:ReasonCode>AEV</ram:ReasonCode>
    <ram:Reason>Miljøgebyr plast</ram:Reason>
    <ram:CategoryTradeTax>
     <ram:TypeCode>VAT</ram:TypeCode>
     <ram:CategoryCode>S</ram:CategoryCode>
     <ram:RateApplicablePercent>25</ram:RateApplicablePercent>
    </ram:CategoryTradeTax>
   </ram:SpecifiedTradeAllowanceCharge>
   <ram:SpecifiedTradePaymentTerms>
    <ram:Description>Netto 30 dager
#SKONTO#TAGE=10#PROZENT=2.00#
</ram:Description>
    <ram:DueDateDateTime>
     <udt:DateTimeString format="102">20260408</udt:DateTimeString>
    </ram:DueDateDateTime>
   </ram:SpecifiedTradePaymentTerms>
   <ram:SpecifiedTradeSettlementHeaderMonetarySummation>
    <ram:LineTotalAmount>4275.60</ram:LineTotalAmount>
    <ram:ChargeTotalAmount>410.00</ram:ChargeTotalAmount>
    <ram:TaxBasisTotalAmount>4685.60</ram:TaxBasisTotalAmount>
    <ram:TaxTotalAmount currencyID="NOK">1103.84</ram:TaxTotalAmount>
    <ram:RoundingAmount>-0.44</ram:RoundingAmount>
    <ram:GrandTotalAmount>5789.44</ram:GrandTotalAmount>
    <ram:DuePayableAmount>5789.00</ram:DuePayableAmount>
   </ram:SpecifiedTradeSettlementHeaderMonetarySummation>
  </ram:ApplicableHeaderTradeSettlement>
 </rsm:SupplyChainTradeTransaction>
</rsm:CrossIndustryInvoice>
