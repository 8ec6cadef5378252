<?xml version="1.0" encoding="UTF-8"?>
<eb:Invoice xmlns:eb="http://www.ebinterface.at/schema/4p0/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" eb:GeneratingSystem="Invoice Viewer" eb:DocumentType="Invoice" eb:InvoiceCurrency="EUR">
 <eb:InvoiceNumber>R-2026-0388</eb:InvoiceNumber>
 <eb:InvoiceDate>2026-02-16</eb:InvoiceDate>
 <eb:Delivery>
  <eb:DeliveryID>LS-7731</eb:DeliveryID>
  <eb:Date>2026-02-12</eb:Date>
  <eb:Address>
   <eb:Name>Gasthof Nebelstein, Küche</eb:Name>
   <eb:Street>Almweg 3a</eb:Street>
   <eb:Town>Gmünd</eb:Town>
   <eb:ZIP>3950</eb:ZIP>
   <eb:Country eb:CountryCode="AT">Austria</eb:Country>
  </eb:Address>
 </eb:Delivery>
 <eb:Biller>
  <eb:VATIdentificationNumber>ATU73918424</eb:VATIdentificationNumber>
  <eb:FurtherIdentification eb:IdentificationType="FN">512907k</eb:FurtherIdentification>
  <eb:InvoiceRecipientsBillerID>L-204</eb:InvoiceRecipientsBillerID>
  <eb:Address>
   <eb:AddressIdentifier eb:AddressIdentifierType="GLN">9120994177005</eb:AddressIdentifier>
   <eb:Name>Zirbenhöh Tischlerei GmbH</eb:Name>
   <eb:Street>Hobelgasse 9</eb:Street>
   <eb:Town>Judenburg</eb:Town>
   <eb:ZIP>8750</eb:ZIP>
   <eb:Country eb:CountryCode="AT">Austria</eb:Country>
   <eb:Phone>+43 3572 000 12</eb:Phone>
   <eb:Email>rechnung@zirbenhoeh.example</eb:Email>
   <eb:Contact>Buchhaltung</eb:Contact>
  </eb:Address>
 </eb:Biller>
 <eb:InvoiceRecipient>
  <eb:VATIdentificationNumber>ATU68205710</eb:VATIdentificationNumber>
  <eb:BillersInvoiceRecipientID>K-1187</eb:BillersInvoiceRecipientID>
  <eb:OrderReference>
   <eb:OrderID>B-26-014</eb:OrderID>
  </eb:OrderReference>
  <eb:Address>
   <eb:Name>Gasthof Nebelstein KG</eb:Name>
   <eb:Street>Almweg 3</eb:Street>
   <eb:Town>Gmünd</eb:Town>
   <eb:ZIP>3950</eb:ZIP>
   <eb:Country eb:CountryCode="AT">Austria</eb:Country>
  </eb:Address>
 </eb:InvoiceRecipient>
 <eb:Details>
  <eb:HeaderDescription>Wir verrechnen wie vereinbart:
Danke für Ihren Auftrag.
Number of the earlier invoice: R-2026-0102
Date of the earlier invoice: 12/01/2026
Reason for the charge: Zustellung</eb:HeaderDescription>
  <eb:ItemList>
   <eb:ListLineItem>
    <eb:PositionNumber>1</eb:PositionNumber>
    <eb:Description>Wirtshaustisch Zirbe</eb:Description>
    <eb:Description>160 x 80 cm, geölt</eb:Description>
    <eb:Description>Heading: Möbel
Reason for the discount: Mengenrabatt
Farbe: natur</eb:Description>
    <eb:ArticleNumber eb:ArticleNumberType="BillersArticleNumber">T-160</eb:ArticleNumber>
    <eb:Quantity eb:Unit="C62">4</eb:Quantity>
    <eb:UnitPrice>450.00</eb:UnitPrice>
    <eb:TaxRate>20</eb:TaxRate>
    <eb:ReductionAndSurchargeListLineItemDetails>
     <eb:ReductionListLineItem>
      <eb:BaseAmount>1800.00</eb:BaseAmount>
      <eb:Percentage>5</eb:Percentage>
      <eb:Amount>90.00</eb:Amount>
     </eb:ReductionListLineItem>
    </eb:ReductionAndSurchargeListLineItemDetails>
    <eb:LineItemAmount>1710.00</eb:LineItemAmount>
   </eb:ListLineItem>
   <eb:ListLineItem>
    <eb:PositionNumber>1</eb:PositionNumber>
    <eb:Description>Pflegebuch für Massivholz</eb:Description>
    <eb:Description>Heading: Bücher</eb:Description>
    <eb:Quantity eb:Unit="C62">3</eb:Quantity>
    <eb:UnitPrice>18.50</eb:UnitPrice>
    <eb:TaxRate>10</eb:TaxRate>
    <eb:LineItemAmount>55.50</eb:LineItemAmount>
   </eb:ListLineItem>
  </eb:ItemList>
 </eb:Details>
 <eb:ReductionAndSurchargeDetails>
  <eb:Surcharge>
   <eb:BaseAmount>1710.00</eb:BaseAmount>
   <eb:Amount>60.00</eb:Amount>
   <eb:TaxRate>20</eb:TaxRate>
  </eb:Surcharge>
 </eb:ReductionAndSurchargeDetails>
 <eb:Tax>
  <eb:VAT>
   <eb:Item>
    <eb:TaxedAmount>1770.00</eb:TaxedAmount>
    <eb:TaxRate>20</eb:TaxRate>
    <eb:Amount>354.00</eb:Amount>
   </eb:Item>
   <eb:Item>
    <eb:TaxedAmount>55.50</eb:TaxedAmount>
    <eb:TaxRate>10</eb:TaxRate>
    <eb:Amount>5.55</eb:Amount>
   </eb:Item>
  </eb:VAT>
 </eb:Tax>
 <eb:TotalGrossAmount>2185.05</eb:TotalGrossAmount>
 <eb:PaymentMethod xsi:type="eb:UniversalBankTransactionType">
  <eb:BeneficiaryAccount>
   <eb:BIC>MUHBAT2J</eb:BIC>
   <eb:IBAN>AT142099900004417702</eb:IBAN>
   <eb:BankAccountOwner>Zirbenhöh Tischlerei GmbH</eb:BankAccountOwner>
  </eb:BeneficiaryAccount>
  <eb:PaymentReference>20260388</eb:PaymentReference>
 </eb:PaymentMethod>
 <eb:PaymentConditions>
  <eb:DueDate>2026-03-18</eb:DueDate>
  <eb:Discount>
   <eb:PaymentDate>2026-02-26</eb:PaymentDate>
   <eb:BaseAmount>2185.05</eb:BaseAmount>
   <eb:Percentage>2</eb:Percentage>
   <eb:Amount>43.70</eb:Amount>
  </eb:Discount>
  <eb:Comment>30 Tage netto</eb:Comment>
 </eb:PaymentConditions>
</eb:Invoice>
