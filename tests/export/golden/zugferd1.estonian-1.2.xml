<?xml version="1.0" encoding="UTF-8"?>
<E_Invoice>
 <Header>
  <Date>2026-01-01</Date>
  <FileId>c05f7618302accfd5fb0</FileId>
  <Version>1.2</Version>
 </Header>
 <Invoice invoiceId="RE-2026-0417" regNumber="17654326" sellerRegnumber="12345678">
  <InvoiceParties>
   <SellerParty>
    <Name>Lindenhof Bürobedarf GmbH</Name>
    <RegNumber>12345678</RegNumber>
    <VATRegNumber>DE123456788</VATRegNumber>
    <ContactData>
     <ContactName>Buchhaltung</ContactName>
     <PhoneNumber>+49 561 555 0142</PhoneNumber>
     <E-mailAddress>buchhaltung@lindenhof.example</E-mailAddress>
     <LegalAddress>
      <PostalAddress1>Ahornweg 12</PostalAddress1>
      <City>Kassel</City>
      <PostalCode>34117</PostalCode>
      <Country>DE</Country>
     </LegalAddress>
    </ContactData>
    <AccountInfo>
     <AccountNumber>DE89370400440532013000</AccountNumber>
     <IBAN>DE89370400440532013000</IBAN>
     <BIC>COBADEFFXXX</BIC>
    </AccountInfo>
   </SellerParty>
   <BuyerParty>
    <Name>Seeblick Werkstätten AG</Name>
    <RegNumber>17654326</RegNumber>
    <VATRegNumber>DE987654328</VATRegNumber>
    <ContactData>
     <LegalAddress>
      <PostalAddress1>Uferstraße 8</PostalAddress1>
      <City>Konstanz</City>
      <PostalCode>78462</PostalCode>
      <Country>DE</Country>
     </LegalAddress>
    </ContactData>
   </BuyerParty>
  </InvoiceParties>
  <InvoiceInformation>
   <Type type="DEB"/>
   <DocumentName>Arve</DocumentName>
   <InvoiceNumber>RE-2026-0417</InvoiceNumber>
   <InvoiceDate>2026-03-12</InvoiceDate>
   <DueDate>2026-04-11</DueDate>
   <PaymentTerm>Zahlbar innerhalb von 30 Tagen ohne Abzug.</PaymentTerm>
  </InvoiceInformation>
  <InvoiceSumGroup>
   <InvoiceSum>502.90</InvoiceSum>
   <Addition addCode="DSC">
    <AddContent>Treuerabatt</AddContent>
    <AddSum>-10.00</AddSum>
   </Addition>
   <VAT vatId="TAX">
    <SumBeforeVAT>458.00</SumBeforeVAT>
    <VATRate>19.00</VATRate>
    <VATSum>87.02</VATSum>
   </VAT>
   <VAT vatId="TAX">
    <SumBeforeVAT>34.90</SumBeforeVAT>
    <VATRate>7.00</VATRate>
    <VATSum>2.44</VATSum>
   </VAT>
   <TotalVATSum>89.46</TotalVATSum>
   <TotalSum>582.36</TotalSum>
   <TotalToPay>582.36</TotalToPay>
   <Currency>EUR</Currency>
  </InvoiceSumGroup>
  <InvoiceItem>
   <InvoiceItemGroup>
    <ItemEntry>
     <RowNo>1</RowNo>
     <SellerProductId>KP-500</SellerProductId>
     <Description>Kopierpapier A4, 500 Blatt</Description>
     <ItemDetailInfo>
      <ItemUnit>C62</ItemUnit>
      <ItemAmount>20.0000</ItemAmount>
      <ItemPrice>4.5000</ItemPrice>
     </ItemDetailInfo>
     <ItemSum>90.00</ItemSum>
     <VAT vatId="TAX">
      <SumBeforeVAT>90.00</SumBeforeVAT>
      <VATRate>19.00</VATRate>
      <VATSum>17.1000</VATSum>
     </VAT>
     <ItemTotal>107.1000</ItemTotal>
    </ItemEntry>
    <ItemEntry>
     <RowNo>2</RowNo>
     <SellerProductId>BS-210</SellerProductId>
     <Description>Bürostuhl Modell Linde</Description>
     <ItemDetailInfo>
      <ItemUnit>C62</ItemUnit>
      <ItemAmount>2.0000</ItemAmount>
      <ItemPrice>189.0000</ItemPrice>
     </ItemDetailInfo>
     <ItemSum>378.00</ItemSum>
     <VAT vatId="TAX">
      <SumBeforeVAT>378.00</SumBeforeVAT>
      <VATRate>19.00</VATRate>
      <VATSum>71.8200</VATSum>
     </VAT>
     <ItemTotal>449.8200</ItemTotal>
    </ItemEntry>
    <ItemEntry>
     <RowNo>3</RowNo>
     <SellerProductId>FB-017</SellerProductId>
     <Description>Fachbuch Buchführung</Description>
     <ItemDetailInfo>
      <ItemUnit>C62</ItemUnit>
      <ItemAmount>1.0000</ItemAmount>
      <ItemPrice>34.9000</ItemPrice>
     </ItemDetailInfo>
     <ItemSum>34.90</ItemSum>
     <VAT vatId="TAX">
      <SumBeforeVAT>34.90</SumBeforeVAT>
      <VATRate>7.00</VATRate>
      <VATSum>2.4430</VATSum>
     </VAT>
     <ItemTotal>37.3430</ItemTotal>
    </ItemEntry>
   </InvoiceItemGroup>
  </InvoiceItem>
  <AdditionalInformation>
   <InformationContent>Vielen Dank für Ihren Auftrag.</InformationContent>
  </AdditionalInformation>
  <AdditionalInformation>
   <InformationContent>Buyer's reference: Einkauf-7
Order number: B-5521
Delivery date: 10/03/2026</InformationContent>
  </AdditionalInformation>
  <PaymentInfo>
   <Currency>EUR</Currency>
   <PaymentDescription>RE-2026-0417</PaymentDescription>
   <Payable>YES</Payable>
   <PayDueDate>2026-04-11</PayDueDate>
   <PaymentTotalSum>582.36</PaymentTotalSum>
   <PayerName>Seeblick Werkstätten AG</PayerName>
   <PaymentId>RE-2026-0417</PaymentId>
   <PayToAccount>DE89370400440532013000</PayToAccount>
   <PayToName>Lindenhof Bürobedarf GmbH</PayToName>
   <PayToBIC>COBADEFFXXX</PayToBIC>
  </PaymentInfo>
 </Invoice>
 <Footer>
  <TotalNumberInvoices>1</TotalNumberInvoices>
  <TotalAmount>582.36</TotalAmount>
 </Footer>
</E_Invoice>
