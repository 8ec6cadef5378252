<?xml version="1.0" encoding="UTF-8"?>
<xbd:invoice xmlns:xbd="http://ns.yggdra.no/xbd/" version="1.2">
 <invoiceId>26031</invoiceId>
 <invoiceDate>2026-03-02</invoiceDate>
 <deliveryDate>2026-03-02</deliveryDate>
 <dueDate>2026-03-16</dueDate>
 <bankAccountNum>EE499900221044773101</bankAccountNum>
 <currencyCode>EUR</currencyCode>
 <invoiceAmount>330.68</invoiceAmount>
 <sumLineAmount>260.00</sumLineAmount>
 <sumMarkupAmount>12.00</sumMarkupAmount>
 <sumVatAmount>58.68</sumVatAmount>
 <paymentTerm>14 päeva</paymentTerm>
 <purchaseId>PO-4711</purchaseId>
 <packingSlipId>DN-4711</packingSlipId>
 <ourRef>Müügiosakond</ourRef>
 <note>Hoida jahedas.
Contract number: L-25/9
Seller's company number: 19482154
Seller's phone: +372 600 0091
Seller's email: arved@udusarv.example
Buyer's company number: 19733062
Payment reference: 260316
Payment order › Description: Arve 26031
Account holder: Udusarve Küünlakoda OÜ
BIC: LAAPEE22</note>
 <issuer>
  <vatNum>EE109477314</vatNum>
  <gln>4012345000009</gln>
  <name>Udusarve Küünlakoda OÜ</name>
  <street>Tahi tee 8</street>
  <zipCode>90502</zipCode>
  <city>Haapsalu</city>
  <countryCode>EE</countryCode>
 </issuer>
 <receiver>
  <vatNum>EE109620488</vatNum>
  <gln>4098765000003</gln>
  <name>Kadakavälja Külalistemaja OÜ</name>
  <street>Ranna põik 1</street>
  <zipCode>92411</zipCode>
  <city>Kärdla</city>
  <countryCode>EE</countryCode>
 </receiver>
 <delivery>
  <vatNum>EE109620488</vatNum>
  <gln>4098765000003</gln>
  <name>Kadakavälja Külalistemaja OÜ</name>
  <street>Ranna põik 1</street>
  <zipCode>92411</zipCode>
  <city>Kärdla</city>
  <countryCode>EE</countryCode>
 </delivery>
 <miscCharges>
  <description>Vedu</description>
  <markupAmount>12.00</markupAmount>
  <vatPercent>24</vatPercent>
  <vatAmount>2.88</vatAmount>
 </miscCharges>
 <line>
  <itemId>MK-22</itemId>
  <description>Mesilasvahast küünal</description>
  <unitCode>PC</unitCode>
  <quantity>60</quantity>
  <unitPrice>4.00</unitPrice>
  <discountPercent>10</discountPercent>
  <lineAmount>216.00</lineAmount>
  <vatPercent>24</vatPercent>
  <vatAmount>51.84</vatAmount>
  <note>Reason for the discount: Püsikliendi soodustus</note>
 </line>
 <line>
  <itemId>ART-100</itemId>
  <description>Raamat küünlavalamisest</description>
  <unitCode>PC</unitCode>
  <quantity>2</quantity>
  <unitPrice>22.00</unitPrice>
  <lineAmount>44.00</lineAmount>
  <vatPercent>9</vatPercent>
  <vatAmount>3.96</vatAmount>
 </line>
</xbd:invoice>
