<?xml version="1.0" encoding="UTF-8"?>
<xbd:invoice xmlns:xbd="http://ns.yggdra.no/xbd/" version="1.2">
 <invoiceId>RE-2026-0417</invoiceId>
 <invoiceDate>2026-03-12</invoiceDate>
 <deliveryDate>2026-03-10</deliveryDate>
 <dueDate>2026-04-11</dueDate>
 <bankAccountNum>DE89370400440532013000</bankAccountNum>
 <currencyCode>EUR</currencyCode>
 <invoiceAmount>582.36</invoiceAmount>
 <sumLineAmount>502.90</sumLineAmount>
 <sumMarkupAmount>-10.00</sumMarkupAmount>
 <sumVatAmount>89.46</sumVatAmount>
 <paymentTerm>Zahlbar innerhalb von 30 Tagen</paymentTerm>
 <purchaseId>B-5521</purchaseId>
 <packingSlipId>DN-4711</packingSlipId>
 <yourRef>Einkauf-7</yourRef>
 <ourRef>Buchhaltung</ourRef>
 <note>Vielen Dank für Ihren Auftrag.
Seller's phone: +49 561 555 0142
Seller's email: buchhaltung@lindenhof.example
Payment terms: Zahlbar innerhalb von 30 Tagen ohne Abzug.
Payment reference: RE-2026-0417
BIC: COBADEFFXXX</note>
 <issuer>
  <vatNum>DE123456788</vatNum>
  <gln>4012345000009</gln>
  <name>Lindenhof Bürobedarf GmbH</name>
  <street>Ahornweg 12</street>
  <zipCode>34117</zipCode>
  <city>Kassel</city>
  <countryCode>DE</countryCode>
 </issuer>
 <receiver>
  <vatNum>DE987654328</vatNum>
  <gln>4098765000003</gln>
  <name>Seeblick Werkstätten AG</name>
  <street>Uferstraße 8</street>
  <zipCode>78462</zipCode>
  <city>Konstanz</city>
  <countryCode>DE</countryCode>
 </receiver>
 <delivery>
  <vatNum>DE987654328</vatNum>
  <gln>4098765000003</gln>
  <name>Seeblick Werkstätten AG</name>
  <street>Uferstraße 8</street>
  <zipCode>78462</zipCode>
  <city>Konstanz</city>
  <countryCode>DE</countryCode>
 </delivery>
 <miscCharges>
  <description>Treuerabatt</description>
  <markupAmount>-10.00</markupAmount>
  <vatPercent>19.00</vatPercent>
  <vatAmount>-1.90</vatAmount>
 </miscCharges>
 <line>
  <itemId>KP-500</itemId>
  <description>Kopierpapier A4, 500 Blatt</description>
  <unitCode>EA</unitCode>
  <quantity>20.0000</quantity>
  <unitPrice>4.5000</unitPrice>
  <lineAmount>90.00</lineAmount>
  <vatPercent>19.00</vatPercent>
  <vatAmount>17.10</vatAmount>
 </line>
 <line>
  <itemId>BS-210</itemId>
  <description>Bürostuhl Modell Linde</description>
  <unitCode>EA</unitCode>
  <quantity>2.0000</quantity>
  <unitPrice>189.0000</unitPrice>
  <lineAmount>378.00</lineAmount>
  <vatPercent>19.00</vatPercent>
  <vatAmount>71.82</vatAmount>
 </line>
 <line>
  <itemId>FB-017</itemId>
  <description>Fachbuch Buchführung</description>
  <unitCode>EA</unitCode>
  <quantity>1.0000</quantity>
  <unitPrice>34.9000</unitPrice>
  <lineAmount>34.90</lineAmount>
  <vatPercent>7.00</vatPercent>
  <vatAmount>2.44</vatAmount>
 </line>
</xbd:invoice>
