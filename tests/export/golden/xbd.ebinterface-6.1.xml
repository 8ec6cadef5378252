<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="http://www.ebinterface.at/schema/6p1/" GeneratingSystem="Invoice Viewer" DocumentType="Invoice" InvoiceCurrency="NOK">
 <InvoiceNumber>880417</InvoiceNumber>
 <InvoiceDate>2026-03-09</InvoiceDate>
 <Delivery>
  <DeliveryID>60318</DeliveryID>
  <Date>2026-03-05</Date>
  <Address>
   <AddressIdentifier AddressIdentifierType="GLN">7082229301000</AddressIdentifier>
   <Name>Måsøyra Båtlag, lager</Name>
   <Street>Naustvegen 6</Street>
   <Town>FLORØ</Town>
   <ZIP>6900</ZIP>
   <Country CountryCode="NO">Norway</Country>
  </Address>
 </Delivery>
 <Biller>
  <VATIdentificationNumber>NO938174202MVA</VATIdentificationNumber>
  <Address>
   <AddressIdentifier AddressIdentifierType="GLN">7081112044000</AddressIdentifier>
   <Name>Tåkeholmen Tauverk AS</Name>
   <Street>Reperbanen 12</Street>
   <Town>BERGEN</Town>
   <ZIP>5003</ZIP>
   <Country CountryCode="NO">Norway</Country>
  </Address>
  <Contact>
   <Name>Ordrekontoret</Name>
  </Contact>
 </Biller>
 <InvoiceRecipient>
  <VATIdentificationNumber>NO927306158MVA</VATIdentificationNumber>
  <OrderReference>
   <OrderID>BE-5521</OrderID>
  </OrderReference>
  <Address>
   <AddressIdentifier AddressIdentifierType="GLN">7082229301000</AddressIdentifier>
   <Name>Måsøyra Båtlag AS</Name>
   <Street>Naustvegen 4</Street>
   <Town>FLORØ</Town>
   <ZIP>6900</ZIP>
   <Country CountryCode="NO">Norway</Country>
  </Address>
 </InvoiceRecipient>
 <Details>
  <ItemList>
   <ListLineItem>
    <PositionNumber>1</PositionNumber>
    <Description>Fortøyningstau 16 mm</Description>
    <Description>Kappet i fire lengder.</Description>
    <ArticleNumber ArticleNumberType="BillersArticleNumber">TAU-16</ArticleNumber>
    <Quantity Unit="MTR">100</Quantity>
    <UnitPrice>42.00</UnitPrice>
    <ReductionAndSurchargeListLineItemDetails>
     <ReductionListLineItem>
      <BaseAmount>4200.00</BaseAmount>
      <Amount>200.00</Amount>
     </ReductionListLineItem>
     <ReductionListLineItem>
      <BaseAmount>4000.00</BaseAmount>
      <Percentage>10</Percentage>
      <Amount>400.00</Amount>
     </ReductionListLineItem>
    </ReductionAndSurchargeListLineItemDetails>
    <TaxItem>
     <TaxableAmount>3600.00</TaxableAmount>
     <TaxPercent TaxCategoryCode="S">25</TaxPercent>
    </TaxItem>
    <LineItemAmount>3600.00</LineItemAmount>
   </ListLineItem>
   <ListLineItem>
    <PositionNumber>2</PositionNumber>
    <Description>Skipskjeks 400 g</Description>
    <ArticleNumber ArticleNumberType="BillersArticleNumber">KJ-400</ArticleNumber>
    <Quantity Unit="EA">12</Quantity>
    <UnitPrice>56.30</UnitPrice>
    <TaxItem>
     <TaxableAmount>675.60</TaxableAmount>
     <TaxPercent TaxCategoryCode="S">15</TaxPercent>
    </TaxItem>
    <LineItemAmount>675.60</LineItemAmount>
   </ListLineItem>
  </ItemList>
 </Details>
 <ReductionAndSurchargeDetails>
  <Surcharge>
   <BaseAmount>3600.00</BaseAmount>
   <Amount>350.00</Amount>
   <Comment>Frakt</Comment>
   <TaxItem>
    <TaxableAmount>350.00</TaxableAmount>
    <TaxPercent TaxCategoryCode="S">25</TaxPercent>
   </TaxItem>
  </Surcharge>
  <Surcharge>
   <BaseAmount>3600.00</BaseAmount>
   <Amount>60.00</Amount>
   <Comment>Miljøgebyr plast</Comment>
   <TaxItem>
    <TaxableAmount>60.00</TaxableAmount>
    <TaxPercent TaxCategoryCode="S">25</TaxPercent>
   </TaxItem>
  </Surcharge>
 </ReductionAndSurchargeDetails>
 <Tax>
  <TaxItem>
   <TaxableAmount>4010.00</TaxableAmount>
   <TaxPercent TaxCategoryCode="S">25</TaxPercent>
   <TaxAmount>1002.50</TaxAmount>
  </TaxItem>
  <TaxItem>
   <TaxableAmount>675.60</TaxableAmount>
   <TaxPercent TaxCategoryCode="S">15</TaxPercent>
   <TaxAmount>101.34</TaxAmount>
  </TaxItem>
 </Tax>
 <TotalGrossAmount>5789.44</TotalGrossAmount>
 <RoundingAmount>-0.44</RoundingAmount>
 <PayableAmount>5789.00</PayableAmount>
 <PaymentMethod>
  <UniversalBankTransaction>
   <BeneficiaryAccount>
    <BankAccountNr>97130544219</BankAccountNr>
   </BeneficiaryAccount>
   <PaymentReference>0008804171</PaymentReference>
  </UniversalBankTransaction>
 </PaymentMethod>
 <PaymentConditions>
  <DueDate>2026-04-08</DueDate>
  <Discount>
   <PaymentDate>2026-03-19</PaymentDate>
   <Percentage>2</Percentage>
  </Discount>
  <Comment>Netto 30 dager</Comment>
 </PaymentConditions>
 <Comment>Takk for handelen.
Buyer's reference: Innkjøp
Project: NAUST-3
Delivery terms: Fritt levert
Contact for the delivery: Kai 2
Cash discount: 2 % innen 10 dager</Comment>
</Invoice>
