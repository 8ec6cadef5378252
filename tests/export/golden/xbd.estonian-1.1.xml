<?xml version="1.0" encoding="UTF-8"?>
<E_Invoice>
 <Header>
  <Date>2026-01-01</Date>
  <FileId>a709b12009903bc77dd8</FileId>
  <Version>1.1</Version>
 </Header>
 <Invoice invoiceId="880417" regNumber="17654326">
  <InvoiceParties>
   <SellerParty>
    <Name>Tåkeholmen Tauverk AS</Name>
    <VATRegNumber>NO938174202MVA</VATRegNumber>
    <ContactData>
     <ContactName>Ordrekontoret</ContactName>
     <LegalAddress>
      <PostalAddress1>Reperbanen 12</PostalAddress1>
      <City>BERGEN</City>
      <PostalCode>5003</PostalCode>
      <Country>NO</Country>
     </LegalAddress>
    </ContactData>
    <AccountInfo>
     <AccountNumber>97130544219</AccountNumber>
    </AccountInfo>
   </SellerParty>
   <BuyerParty>
    <Name>Måsøyra Båtlag AS</Name>
    <RegNumber>17654326</RegNumber>
    <VATRegNumber>NO927306158MVA</VATRegNumber>
    <ContactData>
     <LegalAddress>
      <PostalAddress1>Naustvegen 4</PostalAddress1>
      <City>FLORØ</City>
      <PostalCode>6900</PostalCode>
      <Country>NO</Country>
     </LegalAddress>
    </ContactData>
   </BuyerParty>
   <DeliveryParty>
    <Name>Måsøyra Båtlag, lager</Name>
    <ContactData>
     <LegalAddress>
      <PostalAddress1>Naustvegen 6</PostalAddress1>
      <City>FLORØ</City>
      <PostalCode>6900</PostalCode>
      <Country>NO</Country>
     </LegalAddress>
    </ContactData>
   </DeliveryParty>
  </InvoiceParties>
  <InvoiceInformation>
   <Type type="DEB"/>
   <DocumentName>Arve</DocumentName>
   <InvoiceNumber>880417</InvoiceNumber>
   <InvoiceDate>2026-03-09</InvoiceDate>
   <DueDate>2026-04-08</DueDate>
   <PaymentTerm>Netto 30 dager</PaymentTerm>
  </InvoiceInformation>
  <InvoiceSumGroup>
   <InvoiceSum>4875.60</InvoiceSum>
   <Addition addCode="CHR">
    <AddContent>Frakt</AddContent>
    <AddSum>350.00</AddSum>
   </Addition>
   <Addition addCode="CHR">
    <AddContent>Miljøgebyr plast</AddContent>
    <AddSum>60.00</AddSum>
   </Addition>
   <Rounding>-0.44</Rounding>
   <VAT vatId="TAX">
    <SumBeforeVAT>4010.00</SumBeforeVAT>
    <VATRate>25</VATRate>
    <VATSum>1002.50</VATSum>
   </VAT>
   <VAT vatId="TAX">
    <SumBeforeVAT>675.60</SumBeforeVAT>
    <VATRate>15</VATRate>
    <VATSum>101.34</VATSum>
   </VAT>
   <TotalVATSum>1103.84</TotalVATSum>
   <TotalSum>5789.00</TotalSum>
   <TotalToPay>5789.00</TotalToPay>
   <Currency>NOK</Currency>
  </InvoiceSumGroup>
  <InvoiceItem>
   <InvoiceItemGroup>
    <ItemEntry>
     <RowNo>1</RowNo>
     <SellerProductId>TAU-16</SellerProductId>
     <Description>Fortøyningstau 16 mm</Description>
     <ItemReserve>
      <InformationContent>Kappet i fire lengder.</InformationContent>
     </ItemReserve>
     <ItemDetailInfo>
      <ItemUnit>MTR</ItemUnit>
      <ItemAmount>100</ItemAmount>
      <ItemPrice>42.00</ItemPrice>
     </ItemDetailInfo>
     <ItemSum>4200.00</ItemSum>
     <Addition addCode="DSC">
      <AddContent>Discount</AddContent>
      <AddSum>-200.00</AddSum>
     </Addition>
     <Addition addCode="DSC">
      <AddContent>Discount</AddContent>
      <AddSum>-400.00</AddSum>
     </Addition>
     <VAT vatId="TAX">
      <SumBeforeVAT>3600.00</SumBeforeVAT>
      <VATRate>25</VATRate>
      <VATSum>900.00</VATSum>
     </VAT>
     <ItemTotal>4500.00</ItemTotal>
    </ItemEntry>
    <ItemEntry>
     <RowNo>2</RowNo>
     <SellerProductId>KJ-400</SellerProductId>
     <Description>Skipskjeks 400 g</Description>
     <ItemDetailInfo>
      <ItemUnit>EA</ItemUnit>
      <ItemAmount>12</ItemAmount>
      <ItemPrice>56.30</ItemPrice>
     </ItemDetailInfo>
     <ItemSum>675.60</ItemSum>
     <VAT vatId="TAX">
      <SumBeforeVAT>675.60</SumBeforeVAT>
      <VATRate>15</VATRate>
      <VATSum>101.34</VATSum>
     </VAT>
     <ItemTotal>776.94</ItemTotal>
    </ItemEntry>
   </InvoiceItemGroup>
  </InvoiceItem>
  <AdditionalInformation>
   <InformationContent>Takk for handelen.</InformationContent>
  </AdditionalInformation>
  <AdditionalInformation>
   <InformationContent>Cash discount: 2 % if paid by 19/03/2026.</InformationContent>
  </AdditionalInformation>
  <AdditionalInformation>
   <InformationContent>Buyer's reference: Innkjøp
Project: NAUST-3
Order number: BE-5521
Delivery note number: 60318
Seller's identifier: 7081112044000
Customer number: 7082229301000
Delivery date: 05/03/2026
Delivery location: 7082229301000
Delivery terms: Fritt levert
Contact for the delivery: Kai 2
Cash discount: 2 % innen 10 dager</InformationContent>
  </AdditionalInformation>
  <PaymentInfo>
   <Currency>NOK</Currency>
   <PaymentDescription>0008804171</PaymentDescription>
   <Payable>YES</Payable>
   <PayDueDate>2026-04-08</PayDueDate>
   <PaymentTotalSum>5789.00</PaymentTotalSum>
   <PayerName>Måsøyra Båtlag AS</PayerName>
   <PaymentId>880417</PaymentId>
   <PayToAccount>97130544219</PayToAccount>
   <PayToName>Tåkeholmen Tauverk AS</PayToName>
  </PaymentInfo>
 </Invoice>
 <Footer>
  <TotalNumberInvoices>1</TotalNumberInvoices>
  <TotalAmount>5789.00</TotalAmount>
 </Footer>
</E_Invoice>
