<?xml version="1.0" encoding="UTF-8"?>
<eb:Invoice xmlns:eb="http://www.ebinterface.at/schema/4p0/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" eb:GeneratingSystem="Invoice Viewer" eb:DocumentType="Invoice" eb:InvoiceCurrency="NOK">
 <eb:InvoiceNumber>880417</eb:InvoiceNumber>
 <eb:InvoiceDate>2026-03-09</eb:InvoiceDate>
 <eb:Delivery>
  <eb:DeliveryID>60318</eb:DeliveryID>
  <eb:Date>2026-03-05</eb:Date>
  <eb:Address>
   <eb:AddressIdentifier eb:AddressIdentifierType="GLN">7082229301000</eb:AddressIdentifier>
   <eb:Name>Måsøyra Båtlag, lager</eb:Name>
   <eb:Street>Naustvegen 6</eb:Street>
   <eb:Town>FLORØ</eb:Town>
   <eb:ZIP>6900</eb:ZIP>
   <eb:Country eb:CountryCode="NO">Norway</eb:Country>
  </eb:Address>
 </eb:Delivery>
 <eb:Biller>
  <eb:VATIdentificationNumber>NO938174202MVA</eb:VATIdentificationNumber>
  <eb:Address>
   <eb:AddressIdentifier eb:AddressIdentifierType="GLN">7081112044000</eb:AddressIdentifier>
   <eb:Name>Tåkeholmen Tauverk AS</eb:Name>
   <eb:Street>Reperbanen 12</eb:Street>
   <eb:Town>BERGEN</eb:Town>
   <eb:ZIP>5003</eb:ZIP>
   <eb:Country eb:CountryCode="NO">Norway</eb:Country>
   <eb:Contact>Ordrekontoret</eb:Contact>
  </eb:Address>
 </eb:Biller>
 <eb:InvoiceRecipient>
  <eb:VATIdentificationNumber>NO927306158MVA</eb:VATIdentificationNumber>
  <eb:BillersInvoiceRecipientID>7082229301000</eb:BillersInvoiceRecipientID>
  <eb:OrderReference>
   <eb:OrderID>BE-5521</eb:OrderID>
  </eb:OrderReference>
  <eb:Address>
   <eb:AddressIdentifier eb:AddressIdentifierType="GLN">7082229301000</eb:AddressIdentifier>
   <eb:Name>Måsøyra Båtlag AS</eb:Name>
   <eb:Street>Naustvegen 4</eb:Street>
   <eb:Town>FLORØ</eb:Town>
   <eb:ZIP>6900</eb:ZIP>
   <eb:Country eb:CountryCode="NO">Norway</eb:Country>
  </eb:Address>
 </eb:InvoiceRecipient>
 <eb:Details>
  <eb:HeaderDescription>Takk for handelen.
Buyer's reference: Innkjøp
Project: NAUST-3
Delivery terms: Fritt levert
Contact for the delivery: Kai 2
Cash discount: 2 % innen 10 dager
Reason for the charge: Frakt
Reason for the charge: Miljøgebyr plast</eb:HeaderDescription>
  <eb:ItemList>
   <eb:ListLineItem>
    <eb:PositionNumber>1</eb:PositionNumber>
    <eb:Description>Fortøyningstau 16 mm</eb:Description>
    <eb:Description>Kappet i fire lengder.</eb:Description>
    <eb:ArticleNumber eb:ArticleNumberType="BillersArticleNumber">TAU-16</eb:ArticleNumber>
    <eb:Quantity eb:Unit="MTR">100</eb:Quantity>
    <eb:UnitPrice>42.00</eb:UnitPrice>
    <eb:TaxRate>25</eb:TaxRate>
    <eb:ReductionAndSurchargeListLineItemDetails>
     <eb:ReductionListLineItem>
      <eb:BaseAmount>4200.00</eb:BaseAmount>
      <eb:Amount>200.00</eb:Amount>
     </eb:ReductionListLineItem>
     <eb:ReductionListLineItem>
      <eb:BaseAmount>4000.00</eb:BaseAmount>
      <eb:Percentage>10</eb:Percentage>
      <eb:Amount>400.00</eb:Amount>
     </eb:ReductionListLineItem>
    </eb:ReductionAndSurchargeListLineItemDetails>
    <eb:LineItemAmount>3600.00</eb:LineItemAmount>
   </eb:ListLineItem>
   <eb:ListLineItem>
    <eb:PositionNumber>2</eb:PositionNumber>
    <eb:Description>Skipskjeks 400 g</eb:Description>
    <eb:ArticleNumber eb:ArticleNumberType="BillersArticleNumber">KJ-400</eb:ArticleNumber>
    <eb:Quantity eb:Unit="EA">12</eb:Quantity>
    <eb:UnitPrice>56.30</eb:UnitPrice>
    <eb:TaxRate>15</eb:TaxRate>
    <eb:LineItemAmount>675.60</eb:LineItemAmount>
   </eb:ListLineItem>
  </eb:ItemList>
 </eb:Details>
 <eb:ReductionAndSurchargeDetails>
  <eb:Reduction>
   <eb:BaseAmount>0</eb:BaseAmount>
   <eb:Amount>0.44</eb:Amount>
   <eb:TaxRate>0</eb:TaxRate>
  </eb:Reduction>
  <eb:Surcharge>
   <eb:BaseAmount>3600.00</eb:BaseAmount>
   <eb:Amount>350.00</eb:Amount>
   <eb:TaxRate>25</eb:TaxRate>
  </eb:Surcharge>
  <eb:Surcharge>
   <eb:BaseAmount>3600.00</eb:BaseAmount>
   <eb:Amount>60.00</eb:Amount>
   <eb:TaxRate>25</eb:TaxRate>
  </eb:Surcharge>
 </eb:ReductionAndSurchargeDetails>
 <eb:Tax>
  <eb:VAT>
   <eb:Item>
    <eb:TaxedAmount>4010.00</eb:TaxedAmount>
    <eb:TaxRate>25</eb:TaxRate>
    <eb:Amount>1002.50</eb:Amount>
   </eb:Item>
   <eb:Item>
    <eb:TaxedAmount>675.60</eb:TaxedAmount>
    <eb:TaxRate>15</eb:TaxRate>
    <eb:Amount>101.34</eb:Amount>
   </eb:Item>
   <eb:Item>
    <eb:TaxedAmount>-0.44</eb:TaxedAmount>
    <eb:TaxRate>0</eb:TaxRate>
    <eb:Amount>0.00</eb:Amount>
   </eb:Item>
  </eb:VAT>
 </eb:Tax>
 <eb:TotalGrossAmount>5789.00</eb:TotalGrossAmount>
 <eb:PaymentMethod xsi:type="eb:UniversalBankTransactionType">
  <eb:BeneficiaryAccount>
   <eb:BankAccountNr>97130544219</eb:BankAccountNr>
  </eb:BeneficiaryAccount>
  <eb:PaymentReference>0008804171</eb:PaymentReference>
 </eb:PaymentMethod>
 <eb:PaymentConditions>
  <eb:DueDate>2026-04-08</eb:DueDate>
  <eb:Discount>
   <eb:PaymentDate>2026-03-19</eb:PaymentDate>
   <eb:Percentage>2</eb:Percentage>
  </eb:Discount>
  <eb:Comment>Netto 30 dager</eb:Comment>
 </eb:PaymentConditions>
</eb:Invoice>
