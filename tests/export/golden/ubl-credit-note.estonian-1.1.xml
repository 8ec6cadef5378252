<?xml version="1.0" encoding="UTF-8"?>
<E_Invoice>
 <Header>
  <Date>2026-01-01</Date>
  <FileId>69264dbf369641e3a2a9</FileId>
  <Version>1.1</Version>
 </Header>
 <Invoice invoiceId="GS-2026-0031" regNumber="17654326">
  <InvoiceParties>
   <SellerParty>
    <Name>Lindenhof Bürobedarf GmbH</Name>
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
   <Type type="CRE">
    <SourceInvoice>RE-2026-0388</SourceInvoice>
   </Type>
   <DocumentName>Kreeditarve</DocumentName>
   <InvoiceNumber>GS-2026-0031</InvoiceNumber>
   <InvoiceDate>2026-03-12</InvoiceDate>
   <DueDate>2026-04-11</DueDate>
   <PaymentTerm>Zahlbar innerhalb von 30 Tagen ohne Abzug.</PaymentTerm>
  </InvoiceInformation>
  <InvoiceSumGroup>
   <InvoiceSum>-502.90</InvoiceSum>
   <Addition addCode="DSC">
    <AddContent>Treuerabatt</AddContent>
    <AddSum>10.00</AddSum>
   </Addition>
   <VAT vatId="TAX">
    <SumBeforeVAT>-458.00</SumBeforeVAT>
    <VATRate>19</VATRate>
    <VATSum>-87.02</VATSum>
   </VAT>
   <VAT vatId="TAX">
    <SumBeforeVAT>-34.90</SumBeforeVAT>
    <VATRate>7</VATRate>
    <VATSum>-2.44</VATSum>
   </VAT>
   <TotalVATSum>-89.46</TotalVATSum>
   <TotalSum>-582.36</TotalSum>
   <TotalToPay>0.00</TotalToPay>
   <Currency>EUR</Currency>
  </InvoiceSumGroup>
  <InvoiceItem>
   <InvoiceItemGroup>
    <ItemEntry>
     <RowNo>1</RowNo>
     <SellerProductId>KP-500</SellerProductId>
     <Description>Kopierpapier A4, 500 Blatt</Description>
     <ItemDetailInfo>
      <ItemUnit>H87</ItemUnit>
      <ItemAmount>-20</ItemAmount>
      <ItemPrice>4.50</ItemPrice>
     </ItemDetailInfo>
     <ItemSum>-90.00</ItemSum>
     <VAT vatId="TAX">
      <SumBeforeVAT>-90.00</SumBeforeVAT>
      <VATRate>19</VATRate>
      <VATSum>-17.10</VATSum>
     </VAT>
     <ItemTotal>-107.10</ItemTotal>
    </ItemEntry>
    <ItemEntry>
     <RowNo>2</RowNo>
     <SellerProductId>BS-210</SellerProductId>
     <Description>Bürostuhl Modell Linde</Description>
     <ItemDetailInfo>
      <ItemUnit>H87</ItemUnit>
      <ItemAmount>-2</ItemAmount>
      <ItemPrice>189.00</ItemPrice>
     </ItemDetailInfo>
     <ItemSum>-378.00</ItemSum>
     <VAT vatId="TAX">
      <SumBeforeVAT>-378.00</SumBeforeVAT>
      <VATRate>19</VATRate>
      <VATSum>-71.82</VATSum>
     </VAT>
     <ItemTotal>-449.82</ItemTotal>
    </ItemEntry>
    <ItemEntry>
     <RowNo>3</RowNo>
     <SellerProductId>FB-017</SellerProductId>
     <Description>Fachbuch Buchführung</Description>
     <ItemDetailInfo>
      <ItemUnit>H87</ItemUnit>
      <ItemAmount>-1</ItemAmount>
      <ItemPrice>34.90</ItemPrice>
     </ItemDetailInfo>
     <ItemSum>-34.90</ItemSum>
     <VAT vatId="TAX">
      <SumBeforeVAT>-34.90</SumBeforeVAT>
      <VATRate>7</VATRate>
      <VATSum>-2.443</VATSum>
     </VAT>
     <ItemTotal>-37.343</ItemTotal>
    </ItemEntry>
   </InvoiceItemGroup>
  </InvoiceItem>
  <AdditionalInformation>
   <InformationContent>Gutschrift für die zurückgesandte Ware.</InformationContent>
  </AdditionalInformation>
  <AdditionalInformation>
   <InformationContent>Buyer's reference: Einkauf-7
Order number: B-5521
Delivery date: 10/03/2026
Amount due: 582.36</InformationContent>
  </AdditionalInformation>
  <PaymentInfo>
   <Currency>EUR</Currency>
   <PaymentDescription>GS-2026-0031</PaymentDescription>
   <Payable>NO</Payable>
   <PayDueDate>2026-04-11</PayDueDate>
   <PaymentTotalSum>0.00</PaymentTotalSum>
   <PayerName>Seeblick Werkstätten AG</PayerName>
   <PaymentId>GS-2026-0031</PaymentId>
   <PayToAccount>DE89370400440532013000</PayToAccount>
   <PayToName>Lindenhof Bürobedarf GmbH</PayToName>
  </PaymentInfo>
 </Invoice>
 <Footer>
  <TotalNumberInvoices>1</TotalNumberInvoices>
  <TotalAmount>0.00</TotalAmount>
 </Footer>
</E_Invoice>
