<?xml version="1.0" encoding="UTF-8"?>
<E_Invoice>
 <Header>
  <Date>2026-01-01</Date>
  <FileId>d545f01aa432aad78757</FileId>
  <Version>1.2</Version>
 </Header>
 <Invoice invoiceId="R-2026-0388" regNumber="17654326" sellerRegnumber="512907k">
  <InvoiceParties>
   <SellerParty>
    <GLN>9120994177005</GLN>
    <UniqueCode>L-204</UniqueCode>
    <Name>Zirbenhöh Tischlerei GmbH</Name>
    <RegNumber>512907k</RegNumber>
    <VATRegNumber>ATU73918424</VATRegNumber>
    <ContactData>
     <ContactName>Buchhaltung</ContactName>
     <PhoneNumber>+43 3572 000 12</PhoneNumber>
     <E-mailAddress>rechnung@zirbenhoeh.example</E-mailAddress>
     <LegalAddress>
      <PostalAddress1>Hobelgasse 9</PostalAddress1>
      <City>Judenburg</City>
      <PostalCode>8750</PostalCode>
      <Country>AT</Country>
     </LegalAddress>
    </ContactData>
    <AccountInfo>
     <AccountNumber>AT142099900004417702</AccountNumber>
     <IBAN>AT142099900004417702</IBAN>
     <BIC>MUHBAT2J</BIC>
    </AccountInfo>
   </SellerParty>
   <BuyerParty>
    <UniqueCode>K-1187</UniqueCode>
    <Name>Gasthof Nebelstein KG</Name>
    <RegNumber>17654326</RegNumber>
    <VATRegNumber>ATU68205710</VATRegNumber>
    <ContactData>
     <LegalAddress>
      <PostalAddress1>Almweg 3</PostalAddress1>
      <City>Gmünd</City>
      <PostalCode>3950</PostalCode>
      <Country>AT</Country>
     </LegalAddress>
    </ContactData>
   </BuyerParty>
   <DeliveryParty>
    <Name>Gasthof Nebelstein, Küche</Name>
    <ContactData>
     <LegalAddress>
      <PostalAddress1>Almweg 3a</PostalAddress1>
      <City>Gmünd</City>
      <PostalCode>3950</PostalCode>
      <Country>AT</Country>
     </LegalAddress>
    </ContactData>
   </DeliveryParty>
  </InvoiceParties>
  <InvoiceInformation>
   <Type type="DEB">
    <SourceInvoice>R-2026-0102</SourceInvoice>
   </Type>
   <DocumentName>Arve</DocumentName>
   <InvoiceNumber>R-2026-0388</InvoiceNumber>
   <InvoiceDate>2026-02-16</InvoiceDate>
   <DueDate>2026-03-18</DueDate>
   <PaymentTerm>30 Tage netto</PaymentTerm>
  </InvoiceInformation>
  <InvoiceSumGroup>
   <InvoiceSum>1855.50</InvoiceSum>
   <Addition addCode="CHR">
    <AddContent>Zustellung</AddContent>
    <AddSum>60.00</AddSum>
   </Addition>
   <VAT vatId="TAX">
    <SumBeforeVAT>1770.00</SumBeforeVAT>
    <VATRate>20</VATRate>
    <VATSum>354.00</VATSum>
   </VAT>
   <VAT vatId="TAX">
    <SumBeforeVAT>55.50</SumBeforeVAT>
    <VATRate>10</VATRate>
    <VATSum>5.55</VATSum>
   </VAT>
   <TotalVATSum>359.55</TotalVATSum>
   <TotalSum>2185.05</TotalSum>
   <TotalToPay>2185.05</TotalToPay>
   <Currency>EUR</Currency>
  </InvoiceSumGroup>
  <InvoiceItem>
   <InvoiceItemGroup>
    <ItemEntry>
     <RowNo>1</RowNo>
     <SellerProductId>T-160</SellerProductId>
     <Description>Wirtshaustisch Zirbe</Description>
     <ItemReserve>
      <InformationContent>160 x 80 cm, geölt</InformationContent>
     </ItemReserve>
     <ItemReserve>
      <InformationContent>Heading: Möbel</InformationContent>
     </ItemReserve>
     <ItemReserve>
      <InformationName>Farbe</InformationName>
      <InformationContent>natur</InformationContent>
     </ItemReserve>
     <ItemDetailInfo>
      <ItemUnit>C62</ItemUnit>
      <ItemAmount>4</ItemAmount>
      <ItemPrice>450.00</ItemPrice>
     </ItemDetailInfo>
     <ItemSum>1800.00</ItemSum>
     <Addition addCode="DSC">
      <AddContent>Mengenrabatt</AddContent>
      <AddRate>-5</AddRate>
      <AddSum>-90.00</AddSum>
     </Addition>
     <VAT vatId="TAX">
      <SumBeforeVAT>1710.00</SumBeforeVAT>
      <VATRate>20</VATRate>
      <VATSum>342.00</VATSum>
     </VAT>
     <ItemTotal>2052.00</ItemTotal>
    </ItemEntry>
    <ItemEntry>
     <RowNo>1</RowNo>
     <Description>Pflegebuch für Massivholz</Description>
     <ItemReserve>
      <InformationContent>Heading: Bücher</InformationContent>
     </ItemReserve>
     <ItemDetailInfo>
      <ItemUnit>C62</ItemUnit>
      <ItemAmount>3</ItemAmount>
      <ItemPrice>18.50</ItemPrice>
     </ItemDetailInfo>
     <ItemSum>55.50</ItemSum>
     <VAT vatId="TAX">
      <SumBeforeVAT>55.50</SumBeforeVAT>
      <VATRate>10</VATRate>
      <VATSum>5.55</VATSum>
     </VAT>
     <ItemTotal>61.05</ItemTotal>
    </ItemEntry>
   </InvoiceItemGroup>
  </InvoiceItem>
  <AdditionalInformation>
   <InformationContent>Wir verrechnen wie vereinbart:</InformationContent>
  </AdditionalInformation>
  <AdditionalInformation>
   <InformationContent>Danke für Ihren Auftrag.</InformationContent>
  </AdditionalInformation>
  <AdditionalInformation>
   <InformationContent>Cash discount: 2 % of 2,185.05 EUR if paid by 26/02/2026.</InformationContent>
  </AdditionalInformation>
  <AdditionalInformation>
   <InformationContent>Order number: B-26-014
Delivery note number: LS-7731
Delivery date: 12/02/2026
Date of the earlier invoice: 12/01/2026</InformationContent>
  </AdditionalInformation>
  <PaymentInfo>
   <Currency>EUR</Currency>
   <PaymentDescription>20260388</PaymentDescription>
   <Payable>YES</Payable>
   <PayDueDate>2026-03-18</PayDueDate>
   <PaymentTotalSum>2185.05</PaymentTotalSum>
   <PayerName>Gasthof Nebelstein KG</PayerName>
   <PaymentId>R-2026-0388</PaymentId>
   <PayToAccount>AT142099900004417702</PayToAccount>
   <PayToName>Zirbenhöh Tischlerei GmbH</PayToName>
   <PayToBIC>MUHBAT2J</PayToBIC>
  </PaymentInfo>
 </Invoice>
 <Footer>
  <TotalNumberInvoices>1</TotalNumberInvoices>
  <TotalAmount>2185.05</TotalAmount>
 </Footer>
</E_Invoice>
