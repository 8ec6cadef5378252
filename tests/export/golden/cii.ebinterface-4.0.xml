<?xml version="1.0" encoding="UTF-8"?>
<eb:Invoice xmlns:eb="http://www.ebinterface.at/schema/4p0/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" eb:GeneratingSystem="Invoice Viewer" eb:DocumentType="Invoice" eb:InvoiceCurrency="EUR">
 <eb:InvoiceNumber>RE-2026-0417</eb:InvoiceNumber>
 <eb:InvoiceDate>2026-03-12</eb:InvoiceDate>
 <eb:Delivery>
  <eb:Date>2026-03-10</eb:Date>
 </eb:Delivery>
 <eb:Biller>
  <eb:VATIdentificationNumber>DE123456788</eb:VATIdentificationNumber>
  <eb:Address>
   <eb:Name>Lindenhof Bürobedarf GmbH</eb:Name>
   <eb:Street>Ahornweg 12</eb:Street>
   <eb:Town>Kassel</eb:Town>
   <eb:ZIP>34117</eb:ZIP>
   <eb:Country eb:CountryCode="DE">Germany</eb:Country>
   <eb:Phone>+49 561 555 0142</eb:Phone>
   <eb:Email>buchhaltung@lindenhof.example</eb:Email>
   <eb:Contact>Buchhaltung</eb:Contact>
  </eb:Address>
 </eb:Biller>
 <eb:InvoiceRecipient>
  <eb:VATIdentificationNumber>DE987654328</eb:VATIdentificationNumber>
  <eb:BillersInvoiceRecipientID>C-1042</eb:BillersInvoiceRecipientID>
  <eb:OrderReference>
   <eb:OrderID>B-5521</eb:OrderID>
  </eb:OrderReference>
  <eb:Address>
   <eb:Name>Seeblick Werkstätten AG</eb:Name>
   <eb:Street>Uferstraße 8</eb:Street>
   <eb:Town>Konstanz</eb:Town>
   <eb:ZIP>78462</eb:ZIP>
   <eb:Country eb:CountryCode="DE">Germany</eb:Country>
  </eb:Address>
 </eb:InvoiceRecipient>
 <eb:Details>
  <eb:HeaderDescription>Vielen Dank für Ihren Auftrag.
Buyer's reference: Einkauf-7
Payment reference: RE-2026-0417
Reason for the discount: Treuerabatt</eb:HeaderDescription>
  <eb:ItemList>
   <eb:ListLineItem>
    <eb:PositionNumber>1</eb:PositionNumber>
    <eb:Description>Kopierpapier A4, 500 Blatt</eb:Description>
    <eb:ArticleNumber eb:ArticleNumberType="BillersArticleNumber">KP-500</eb:ArticleNumber>
    <eb:Quantity eb:Unit="H87">20</eb:Quantity>
    <eb:UnitPrice>4.50</eb:UnitPrice>
    <eb:TaxRate>19</eb:TaxRate>
    <eb:LineItemAmount>90.00</eb:LineItemAmount>
   </eb:ListLineItem>
   <eb:ListLineItem>
    <eb:PositionNumber>2</eb:PositionNumber>
    <eb:Description>Bürostuhl Modell Linde</eb:Description>
    <eb:ArticleNumber eb:ArticleNumberType="BillersArticleNumber">BS-210</eb:ArticleNumber>
    <eb:Quantity eb:Unit="H87">2</eb:Quantity>
    <eb:UnitPrice>189.00</eb:UnitPrice>
    <eb:TaxRate>19</eb:TaxRate>
    <eb:LineItemAmount>378.00</eb:LineItemAmount>
   </eb:ListLineItem>
   <eb:ListLineItem>
    <eb:PositionNumber>3</eb:PositionNumber>
    <eb:Description>Fachbuch Buchführung</eb:Description>
    <eb:ArticleNumber eb:ArticleNumberType="BillersArticleNumber">FB-017</eb:ArticleNumber>
    <eb:Quantity eb:Unit="H87">1</eb:Quantity>
    <eb:UnitPrice>34.90</eb:UnitPrice>
    <eb:TaxRate>7</eb:TaxRate>
    <eb:LineItemAmount>34.90</eb:LineItemAmount>
   </eb:ListLineItem>
  </eb:ItemList>
 </eb:Details>
 <eb:ReductionAndSurchargeDetails>
  <eb:Reduction>
   <eb:BaseAmount>468.00</eb:BaseAmount>
   <eb:Amount>10.00</eb:Amount>
   <eb:TaxRate>19</eb:TaxRate>
  </eb:Reduction>
 </eb:ReductionAndSurchargeDetails>
 <eb:Tax>
  <eb:VAT>
   <eb:Item>
    <eb:TaxedAmount>458.00</eb:TaxedAmount>
    <eb:TaxRate>19</eb:TaxRate>
    <eb:Amount>87.02</eb:Amount>
   </eb:Item>
   <eb:Item>
    <eb:TaxedAmount>34.90</eb:TaxedAmount>
    <eb:TaxRate>7</eb:TaxRate>
    <eb:Amount>2.44</eb:Amount>
   </eb:Item>
  </eb:VAT>
 </eb:Tax>
 <eb:TotalGrossAmount>582.36</eb:TotalGrossAmount>
 <eb:PaymentMethod xsi:type="eb:UniversalBankTransactionType">
  <eb:BeneficiaryAccount>
   <eb:BIC>COBADEFFXXX</eb:BIC>
   <eb:IBAN>DE89370400440532013000</eb:IBAN>
  </eb:BeneficiaryAccount>
 </eb:PaymentMethod>
 <eb:PaymentConditions>
  <eb:DueDate>2026-04-11</eb:DueDate>
  <eb:Comment>Zahlbar innerhalb von 30 Tagen ohne Abzug.</eb:Comment>
 </eb:PaymentConditions>
</eb:Invoice>
