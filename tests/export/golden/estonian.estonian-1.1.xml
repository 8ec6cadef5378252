<?xml version="1.0" encoding="UTF-8"?>
<E_Invoice>
 <Header>
  <Date>2026-01-01</Date>
  <FileId>c7969e6cd83afe30fb91</FileId>
  <Version>1.1</Version>
 </Header>
 <Invoice invoiceId="26031" regNumber="19733062">
  <InvoiceParties>
   <SellerParty>
    <Name>Udusarve Küünlakoda OÜ</Name>
    <RegNumber>19482154</RegNumber>
    <VATRegNumber>EE109477314</VATRegNumber>
    <ContactData>
     <ContactName>Müügiosakond</ContactName>
     <PhoneNumber>+372 600 0091</PhoneNumber>
     <E-mailAddress>arved@udusarv.example</E-mailAddress>
     <LegalAddress>
      <PostalAddress1>Tahi tee 8</PostalAddress1>
      <City>Haapsalu</City>
      <PostalCode>90502</PostalCode>
      <Country>EE</Country>
     </LegalAddress>
    </ContactData>
    <AccountInfo>
     <AccountNumber>EE499900221044773101</AccountNumber>
     <IBAN>EE499900221044773101</IBAN>
     <BIC>LAAPEE22</BIC>
    </AccountInfo>
   </SellerParty>
   <BuyerParty>
    <Name>Kadakavälja Külalistemaja OÜ</Name>
    <RegNumber>19733062</RegNumber>
    <VATRegNumber>EE109620488</VATRegNumber>
    <ContactData>
     <LegalAddress>
      <PostalAddress1>Ranna põik 1</PostalAddress1>
      <City>Kärdla</City>
      <PostalCode>92411</PostalCode>
      <Country>EE</Country>
     </LegalAddress>
    </ContactData>
   </BuyerParty>
  </InvoiceParties>
  <InvoiceInformation>
   <Type type="DEB"/>
   <ContractNumber>L-25/9</ContractNumber>
   <DocumentName>Arve</DocumentName>
   <InvoiceNumber>26031</InvoiceNumber>
   <PaymentReferenceNumber>260316</PaymentReferenceNumber>
   <InvoiceDate>2026-03-02</InvoiceDate>
   <DueDate>2026-03-16</DueDate>
   <PaymentTerm>14 päeva</PaymentTerm>
  </InvoiceInformation>
  <InvoiceSumGroup>
   <InvoiceSum>284.00</InvoiceSum>
   <Addition addCode="CHR">
    <AddContent>Vedu</AddContent>
    <AddSum>12.00</AddSum>
   </Addition>
   <VAT vatId="TAX">
    <SumBeforeVAT>228.00</SumBeforeVAT>
    <VATRate>24</VATRate>
    <VATSum>54.72</VATSum>
   </VAT>
   <VAT vatId="TAX">
    <SumBeforeVAT>44.00</SumBeforeVAT>
    <VATRate>9</VATRate>
    <VATSum>3.96</VATSum>
   </VAT>
   <TotalVATSum>58.68</TotalVATSum>
   <TotalSum>330.68</TotalSum>
   <TotalToPay>330.68</TotalToPay>
   <Currency>EUR</Currency>
  </InvoiceSumGroup>
  <InvoiceItem>
   <InvoiceItemGroup>
    <ItemEntry>
     <RowNo>1</RowNo>
     <SellerProductId>MK-22</SellerProductId>
     <Description>Mesilasvahast küünal</Description>
     <ItemDetailInfo>
      <ItemUnit>H87</ItemUnit>
      <ItemAmount>60</ItemAmount>
      <ItemPrice>4.00</ItemPrice>
     </ItemDetailInfo>
     <ItemSum>240.00</ItemSum>
     <Addition addCode="DSC">
      <AddContent>Püsikliendi soodustus</AddContent>
      <AddRate>-10</AddRate>
      <AddSum>-24.00</AddSum>
     </Addition>
     <VAT vatId="TAX">
      <SumBeforeVAT>216.00</SumBeforeVAT>
      <VATRate>24</VATRate>
      <VATSum>51.84</VATSum>
     </VAT>
     <ItemTotal>267.84</ItemTotal>
    </ItemEntry>
    <ItemEntry>
     <RowNo>2</RowNo>
     <Description>Raamat küünlavalamisest</Description>
     <ItemDetailInfo>
      <ItemUnit>H87</ItemUnit>
      <ItemAmount>2</ItemAmount>
      <ItemPrice>22.00</ItemPrice>
     </ItemDetailInfo>
     <ItemSum>44.00</ItemSum>
     <VAT vatId="TAX">
      <SumBeforeVAT>44.00</SumBeforeVAT>
      <VATRate>9</VATRate>
      <VATSum>3.96</VATSum>
     </VAT>
     <ItemTotal>47.96</ItemTotal>
    </ItemEntry>
   </InvoiceItemGroup>
  </InvoiceItem>
  <AdditionalInformation>
   <InformationContent>Hoida jahedas.</InformationContent>
  </AdditionalInformation>
  <AdditionalInformation>
   <InformationContent>Payment order › Description: Arve 26031</InformationContent>
  </AdditionalInformation>
  <PaymentInfo>
   <Currency>EUR</Currency>
   <PaymentRefId>260316</PaymentRefId>
   <Payable>YES</Payable>
   <PayDueDate>2026-03-16</PayDueDate>
   <PaymentTotalSum>330.68</PaymentTotalSum>
   <PayerName>Kadakavälja Külalistemaja OÜ</PayerName>
   <PaymentId>26031</PaymentId>
   <PayToAccount>EE499900221044773101</PayToAccount>
   <PayToName>Udusarve Küünlakoda OÜ</PayToName>
  </PaymentInfo>
 </Invoice>
 <Footer>
  <TotalNumberInvoices>1</TotalNumberInvoices>
  <TotalAmount>330.68</TotalAmount>
 </Footer>
</E_Invoice>
