<?xml version="1.0" encoding="UTF-8"?>
<eb:Invoice xmlns:eb="http://www.ebinterface.at/schema/4p0/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" eb:GeneratingSystem="Invoice Viewer" eb:DocumentType="Invoice" eb:InvoiceCurrency="EUR">
 <eb:InvoiceNumber>26031</eb:InvoiceNumber>
 <eb:InvoiceDate>2026-03-02</eb:InvoiceDate>
 <eb:Biller>
  <eb:VATIdentificationNumber>EE109477314</eb:VATIdentificationNumber>
  <eb:FurtherIdentification eb:IdentificationType="RegistrationNumber">19482154</eb:FurtherIdentification>
  <eb:Address>
   <eb:Name>Udusarve Küünlakoda OÜ</eb:Name>
   <eb:Street>Tahi tee 8</eb:Street>
   <eb:Town>Haapsalu</eb:Town>
   <eb:ZIP>90502</eb:ZIP>
   <eb:Country eb:CountryCode="EE">Estonia</eb:Country>
   <eb:Phone>+372 600 0091</eb:Phone>
   <eb:Email>arved@udusarv.example</eb:Email>
   <eb:Contact>Müügiosakond</eb:Contact>
  </eb:Address>
 </eb:Biller>
 <eb:InvoiceRecipient>
  <eb:VATIdentificationNumber>EE109620488</eb:VATIdentificationNumber>
  <eb:BillersInvoiceRecipientID>C-1042</eb:BillersInvoiceRecipientID>
  <eb:Address>
   <eb:Name>Kadakavälja Külalistemaja OÜ</eb:Name>
   <eb:Street>Ranna põik 1</eb:Street>
   <eb:Town>Kärdla</eb:Town>
   <eb:ZIP>92411</eb:ZIP>
   <eb:Country eb:CountryCode="EE">Estonia</eb:Country>
  </eb:Address>
 </eb:InvoiceRecipient>
 <eb:Details>
  <eb:HeaderDescription>Hoida jahedas.
Contract number: L-25/9
Buyer's company number: 19733062
Payment order › Description: Arve 26031
Reason for the charge: Vedu</eb:HeaderDescription>
  <eb:ItemList>
   <eb:ListLineItem>
    <eb:PositionNumber>1</eb:PositionNumber>
    <eb:Description>Mesilasvahast küünal</eb:Description>
    <eb:Description>Reason for the discount: Püsikliendi soodustus</eb:Description>
    <eb:ArticleNumber eb:ArticleNumberType="BillersArticleNumber">MK-22</eb:ArticleNumber>
    <eb:Quantity eb:Unit="H87">60</eb:Quantity>
    <eb:UnitPrice>4.00</eb:UnitPrice>
    <eb:TaxRate>24</eb:TaxRate>
    <eb:ReductionAndSurchargeListLineItemDetails>
     <eb:ReductionListLineItem>
      <eb:BaseAmount>240.00</eb:BaseAmount>
      <eb:Percentage>10</eb:Percentage>
      <eb:Amount>24.00</eb:Amount>
     </eb:ReductionListLineItem>
    </eb:ReductionAndSurchargeListLineItemDetails>
    <eb:LineItemAmount>216.00</eb:LineItemAmount>
   </eb:ListLineItem>
   <eb:ListLineItem>
    <eb:PositionNumber>2</eb:PositionNumber>
    <eb:Description>Raamat küünlavalamisest</eb:Description>
    <eb:Quantity eb:Unit="H87">2</eb:Quantity>
    <eb:UnitPrice>22.00</eb:UnitPrice>
    <eb:TaxRate>9</eb:TaxRate>
    <eb:LineItemAmount>44.00</eb:LineItemAmount>
   </eb:ListLineItem>
  </eb:ItemList>
 </eb:Details>
 <eb:ReductionAndSurchargeDetails>
  <eb:Surcharge>
   <eb:BaseAmount>216.00</eb:BaseAmount>
   <eb:Amount>12.00</eb:Amount>
   <eb:TaxRate>24</eb:TaxRate>
  </eb:Surcharge>
 </eb:ReductionAndSurchargeDetails>
 <eb:Tax>
  <eb:VAT>
   <eb:Item>
    <eb:TaxedAmount>228.00</eb:TaxedAmount>
    <eb:TaxRate>24</eb:TaxRate>
    <eb:Amount>54.72</eb:Amount>
   </eb:Item>
   <eb:Item>
    <eb:TaxedAmount>44.00</eb:TaxedAmount>
    <eb:TaxRate>9</eb:TaxRate>
    <eb:Amount>3.96</eb:Amount>
   </eb:Item>
  </eb:VAT>
 </eb:Tax>
 <eb:TotalGrossAmount>330.68</eb:TotalGrossAmount>
 <eb:PaymentMethod xsi:type="eb:UniversalBankTransactionType">
  <eb:BeneficiaryAccount>
   <eb:BIC>LAAPEE22</eb:BIC>
   <eb:IBAN>EE499900221044773101</eb:IBAN>
   <eb:BankAccountOwner>Udusarve Küünlakoda OÜ</eb:BankAccountOwner>
  </eb:BeneficiaryAccount>
  <eb:PaymentReference>260316</eb:PaymentReference>
 </eb:PaymentMethod>
 <eb:PaymentConditions>
  <eb:DueDate>2026-03-16</eb:DueDate>
  <eb:Comment>14 päeva</eb:Comment>
 </eb:PaymentConditions>
</eb:Invoice>
