<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="http://www.ebinterface.at/schema/6p1/" GeneratingSystem="Invoice Viewer" DocumentType="Invoice" InvoiceCurrency="EUR">
 <InvoiceNumber>RE-2026-0417</InvoiceNumber>
 <InvoiceDate>2026-03-12</InvoiceDate>
 <Delivery>
  <Date>2026-03-10</Date>
 </Delivery>
 <Biller>
  <VATIdentificationNumber>DE123456788</VATIdentificationNumber>
  <Address>
   <Name>Lindenhof Bürobedarf GmbH</Name>
   <Street>Ahornweg 12</Street>
   <Town>Kassel</Town>
   <ZIP>34117</ZIP>
   <Country CountryCode="DE">Germany</Country>
  </Address>
  <Contact>
   <Name>Buchhaltung</Name>
   <Phone>+49 561 555 0142</Phone>
   <Email>buchhaltung@lindenhof.example</Email>
  </Contact>
 </Biller>
 <InvoiceRecipient>
  <VATIdentificationNumber>DE987654328</VATIdentificationNumber>
  <OrderReference>
   <OrderID>B-5521</OrderID>
  </OrderReference>
  <Address>
   <Name>Seeblick Werkstätten AG</Name>
   <Street>Uferstraße 8</Street>
   <Town>Konstanz</Town>
   <ZIP>78462</ZIP>
   <Country CountryCode="DE">Germany</Country>
  </Address>
 </InvoiceRecipient>
 <Details>
  <ItemList>
   <ListLineItem>
    <PositionNumber>1</PositionNumber>
    <Description>Kopierpapier A4, 500 Blatt</Description>
    <ArticleNumber ArticleNumberType="BillersArticleNumber">KP-500</ArticleNumber>
    <Quantity Unit="C62">20.0000</Quantity>
    <UnitPrice>4.5000</UnitPrice>
    <TaxItem>
     <TaxableAmount>90.00</TaxableAmount>
     <TaxPercent TaxCategoryCode="S">19.00</TaxPercent>
    </TaxItem>
    <LineItemAmount>90.00</LineItemAmount>
   </ListLineItem>
   <ListLineItem>
    <PositionNumber>2</PositionNumber>
    <Description>Bürostuhl Modell Linde</Description>
    <ArticleNumber ArticleNumberType="BillersArticleNumber">BS-210</ArticleNumber>
    <Quantity Unit="C62">2.0000</Quantity>
    <UnitPrice>189.0000</UnitPrice>
    <TaxItem>
     <TaxableAmount>378.00</TaxableAmount>
     <TaxPercent TaxCategoryCode="S">19.00</TaxPercent>
    </TaxItem>
    <LineItemAmount>378.00</LineItemAmount>
   </ListLineItem>
   <ListLineItem>
    <PositionNumber>3</PositionNumber>
    <Description>Fachbuch Buchführung</Description>
    <ArticleNumber ArticleNumberType="BillersArticleNumber">FB-017</ArticleNumber>
    <Quantity Unit="C62">1.0000</Quantity>
    <UnitPrice>34.9000</UnitPrice>
    <TaxItem>
     <TaxableAmount>34.90</TaxableAmount>
     <TaxPercent TaxCategoryCode="S">7.00</TaxPercent>
    </TaxItem>
    <LineItemAmount>34.90</LineItemAmount>
   </ListLineItem>
  </ItemList>
 </Details>
 <ReductionAndSurchargeDetails>
  <Reduction>
   <BaseAmount>468.00</BaseAmount>
   <Amount>10.00</Amount>
   <Comment>Treuerabatt</Comment>
   <TaxItem>
    <TaxableAmount>10.00</TaxableAmount>
    <TaxPercent TaxCategoryCode="S">19.00</TaxPercent>
   </TaxItem>
  </Reduction>
 </ReductionAndSurchargeDetails>
 <Tax>
  <TaxItem>
   <TaxableAmount>458.00</TaxableAmount>
   <TaxPercent TaxCategoryCode="S">19.00</TaxPercent>
   <TaxAmount>87.02</TaxAmount>
  </TaxItem>
  <TaxItem>
   <TaxableAmount>34.90</TaxableAmount>
   <TaxPercent TaxCategoryCode="S">7.00</TaxPercent>
   <TaxAmount>2.44</TaxAmount>
  </TaxItem>
 </Tax>
 <TotalGrossAmount>582.36</TotalGrossAmount>
 <PayableAmount>582.36</PayableAmount>
 <PaymentMethod>
  <UniversalBankTransaction>
   <BeneficiaryAccount>
    <BIC>COBADEFFXXX</BIC>
    <IBAN>DE89370400440532013000</IBAN>
   </BeneficiaryAccount>
   <PaymentReference>RE-2026-0417</PaymentReference>
  </UniversalBankTransaction>
 </PaymentMethod>
 <PaymentConditions>
  <DueDate>2026-04-11</DueDate>
  <Comment>Zahlbar innerhalb von 30 Tagen ohne Abzug.</Comment>
 </PaymentConditions>
 <Comment>Vielen Dank für Ihren Auftrag.
Buyer's reference: Einkauf-7</Comment>
</Invoice>
