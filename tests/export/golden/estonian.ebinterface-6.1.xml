<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="http://www.ebinterface.at/schema/6p1/" GeneratingSystem="Invoice Viewer" DocumentType="Invoice" InvoiceCurrency="EUR">
 <InvoiceNumber>26031</InvoiceNumber>
 <InvoiceDate>2026-03-02</InvoiceDate>
 <Biller>
  <VATIdentificationNumber>EE109477314</VATIdentificationNumber>
  <FurtherIdentification IdentificationType="RegistrationNumber">19482154</FurtherIdentification>
  <Address>
   <Name>Udusarve Küünlakoda OÜ</Name>
   <Street>Tahi tee 8</Street>
   <Town>Haapsalu</Town>
   <ZIP>90502</ZIP>
   <Country CountryCode="EE">Estonia</Country>
  </Address>
  <Contact>
   <Name>Müügiosakond</Name>
   <Phone>+372 600 0091</Phone>
   <Email>arved@udusarv.example</Email>
  </Contact>
 </Biller>
 <InvoiceRecipient>
  <VATIdentificationNumber>EE109620488</VATIdentificationNumber>
  <FurtherIdentification IdentificationType="RegistrationNumber">19733062</FurtherIdentification>
  <Address>
   <Name>Kadakavälja Külalistemaja OÜ</Name>
   <Street>Ranna põik 1</Street>
   <Town>Kärdla</Town>
   <ZIP>92411</ZIP>
   <Country CountryCode="EE">Estonia</Country>
  </Address>
 </InvoiceRecipient>
 <Details>
  <ItemList>
   <ListLineItem>
    <PositionNumber>1</PositionNumber>
    <Description>Mesilasvahast küünal</Description>
    <ArticleNumber ArticleNumberType="BillersArticleNumber">MK-22</ArticleNumber>
    <Quantity Unit="H87">60</Quantity>
    <UnitPrice>4.00</UnitPrice>
    <ReductionAndSurchargeListLineItemDetails>
     <ReductionListLineItem>
      <BaseAmount>240.00</BaseAmount>
      <Percentage>10</Percentage>
      <Amount>24.00</Amount>
      <Comment>Püsikliendi soodustus</Comment>
     </ReductionListLineItem>
    </ReductionAndSurchargeListLineItemDetails>
    <TaxItem>
     <TaxableAmount>216.00</TaxableAmount>
     <TaxPercent TaxCategoryCode="S">24</TaxPercent>
    </TaxItem>
    <LineItemAmount>216.00</LineItemAmount>
   </ListLineItem>
   <ListLineItem>
    <PositionNumber>2</PositionNumber>
    <Description>Raamat küünlavalamisest</Description>
    <Quantity Unit="H87">2</Quantity>
    <UnitPrice>22.00</UnitPrice>
    <TaxItem>
     <TaxableAmount>44.00</TaxableAmount>
     <TaxPercent TaxCategoryCode="S">9</TaxPercent>
    </TaxItem>
    <LineItemAmount>44.00</LineItemAmount>
   </ListLineItem>
  </ItemList>
 </Details>
 <ReductionAndSurchargeDetails>
  <Surcharge>
   <BaseAmount>216.00</BaseAmount>
   <Amount>12.00</Amount>
   <Comment>Vedu</Comment>
   <TaxItem>
    <TaxableAmount>12.00</TaxableAmount>
    <TaxPercent TaxCategoryCode="S">24</TaxPercent>
   </TaxItem>
  </Surcharge>
 </ReductionAndSurchargeDetails>
 <Tax>
  <TaxItem>
   <TaxableAmount>228.00</TaxableAmount>
   <TaxPercent TaxCategoryCode="S">24</TaxPercent>
   <TaxAmount>54.72</TaxAmount>
  </TaxItem>
  <TaxItem>
   <TaxableAmount>44.00</TaxableAmount>
   <TaxPercent TaxCategoryCode="S">9</TaxPercent>
   <TaxAmount>3.96</TaxAmount>
  </TaxItem>
 </Tax>
 <TotalGrossAmount>330.68</TotalGrossAmount>
 <PayableAmount>330.68</PayableAmount>
 <PaymentMethod>
  <UniversalBankTransaction>
   <BeneficiaryAccount>
    <BIC>LAAPEE22</BIC>
    <IBAN>EE499900221044773101</IBAN>
    <BankAccountOwner>Udusarve Küünlakoda OÜ</BankAccountOwner>
   </BeneficiaryAccount>
   <PaymentReference>260316</PaymentReference>
  </UniversalBankTransaction>
 </PaymentMethod>
 <PaymentConditions>
  <DueDate>2026-03-16</DueDate>
  <Comment>14 päeva</Comment>
 </PaymentConditions>
 <Comment>Hoida jahedas.
Contract number: L-25/9
Payment order › Description: Arve 26031</Comment>
</Invoice>
