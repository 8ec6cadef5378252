"""How invoices are worded. Written apart from resources/labels, and with two languages that the product lacks."""
# ruff: noqa: E501

_KEYS = (
    *("title", "number", "date", "due_date", "delivery", "order", "customer", "seller", "buyer", "vat_id", "account"),
    *("position", "name", "quantity", "price", "discount", "rate", "amount"),
    *("subtotal", "shipping", "net", "vat", "gross", "paid", "due", "carry"),
    *("heading", "pay", "early", "months"),
)
# One line for each group of keys above. Keys are separated by ";", and the choices for one key by "|".
_LANGUAGES = {
    "de": """Rechnung|RECHNUNG;Rechnungsnummer|Rechnungs-Nr.|Beleg-Nr.|Re.-Nr.;Rechnungsdatum|Datum|Belegdatum;Fällig am|Zahlbar bis|Fälligkeitsdatum;Lieferdatum|Leistungsdatum;Ihre Bestellung|Bestellnummer;Kundennummer|Kd.-Nr.;Rechnungssteller|Von;Rechnungsempfänger|An|Kunde;USt-IdNr.|UID-Nr.|Umsatzsteuer-ID;IBAN|Bankverbindung
        Pos.|Nr.;Bezeichnung|Leistung|Artikel;Menge|Anz.;Einzelpreis|Preis/Einh.|E-Preis;Rabatt|Rab. %;USt.|MwSt. %;Gesamt|Betrag|Gesamtpreis|G-Preis
        Zwischensumme|Warenwert;Versandkosten|Fracht;Nettobetrag|Summe netto|Gesamt ohne MwSt.|Entgelt;Umsatzsteuer|zzgl. MwSt.|USt.;Rechnungsbetrag|Gesamtbetrag|Summe brutto|Endsumme;Anzahlung|Bereits bezahlt;Zu zahlen|Offener Betrag|Noch zu überweisen;Übertrag
        Rechnung Nr. {number} vom {date}|Wir stellen am {date} unter der Nummer {number} in Rechnung:;Bitte überweisen Sie {due} bis zum {due_date}.|Der Betrag von {due} ist bis spätestens {due_date} ohne Abzug zahlbar.;Bei Zahlung bis {date} gewähren wir 2 % Skonto, Zahlbetrag dann {amount}.;Januar Februar März April Mai Juni Juli August September Oktober November Dezember""",
    "en": """Invoice|TAX INVOICE;Invoice number|Invoice #|Invoice No.|Our ref.;Invoice date|Date|Date of issue;Due date|Payment due|Pay by;Delivery date|Date of supply;PO number|Your order;Customer no.|Account ref.;From|Supplier;Bill to|Invoice to|Customer;VAT No.|VAT registration number|VAT ID;IBAN|Account
        #|Item;Description|Details;Qty|Quantity;Unit price|Rate|Price each;Disc.|Discount;VAT|Tax %;Amount|Line total|Net
        Subtotal|Goods total;Shipping|Carriage;Total excl. VAT|Net total|Total before tax;VAT|Tax|Sales tax;Total|Invoice total|Total incl. VAT|Grand total;Deposit received|Less payments;Amount due|Balance due|Total to pay;Carried forward
        Invoice {number} dated {date}|This is invoice no. {number}, issued on {date}.;Please pay {due} by {due_date}.|The sum of {due} is payable no later than {due_date}.;A 2% discount applies if paid by {date}: pay only {amount}.;January February March April May June July August September October November December""",
    "fr": """Facture|FACTURE;Facture n°|N° de facture|Numéro;Date de facture|Date|Date d'émission;Échéance|Date limite de paiement|À régler avant le;Date de livraison;Bon de commande|Votre commande;Code client|N° client;Émetteur|Vendeur;Client|Facturé à|Destinataire;N° TVA|TVA intracommunautaire;IBAN|Compte
        N°|Ligne;Désignation|Libellé;Qté|Quantité;P.U. HT|Prix unitaire;Remise|Rem.;TVA|Taux;Montant HT|Total HT
        Sous-total|Total des lignes;Frais de port;Total HT|Net HT|Montant hors taxes;TVA|Montant TVA;Total TTC|Montant TTC;Acompte versé|Déjà réglé;Net à payer|Reste à payer|Solde dû;À reporter
        Facture n° {number} du {date};Merci de régler {due} avant le {due_date}.|La somme de {due} est à virer au plus tard le {due_date}.;Escompte de 2 % pour paiement avant le {date}, soit {amount}.;janvier février mars avril mai juin juillet août septembre octobre novembre décembre""",
    "nl": """Factuur|FACTUUR;Factuurnummer|Factuurnr.;Factuurdatum|Datum;Vervaldatum|Te betalen vóór;Leverdatum;Uw ordernummer|Inkooporder;Klantnummer|Debiteurnr.;Van|Leverancier;Aan|Factuuradres|Klant;Btw-nummer|BTW-id;IBAN|Rekeningnummer
        Nr.|Regel;Omschrijving|Artikel;Aantal;Prijs|Prijs per stuk;Korting;Btw|Btw %;Bedrag|Totaal
        Subtotaal;Verzendkosten;Totaal excl. btw|Nettobedrag;Btw|Btw-bedrag;Totaal incl. btw|Factuurbedrag|Totaal;Reeds betaald|Aanbetaling;Te betalen|Nog te voldoen;Transport
        Factuur {number} van {date};Wij verzoeken u {due} vóór {due_date} over te maken.|Gelieve {due} uiterlijk {due_date} te betalen.;Bij betaling vóór {date} geldt 2% betalingskorting: {amount}.;januari februari maart april mei juni juli augustus september oktober november december""",
    "it": """Fattura|FATTURA;Fattura n.|Numero documento|N. fattura;Data fattura|Data|Data documento;Scadenza|Data scadenza;Data consegna;Vs. ordine|Ordine n.;Codice cliente;Fornitore|Cedente/prestatore;Cliente|Spett.le|Cessionario/committente;P. IVA|Partita IVA;IBAN|Coordinate bancarie
        N.|Riga;Descrizione;Q.tà|Quantità;Prezzo|Prezzo unit.;Sconto|Sc. %;IVA|Aliq.;Importo|Totale
        Totale merce|Subtotale;Spese di trasporto;Imponibile|Totale imponibile;IVA|Imposta;Totale fattura|Totale documento|Totale;Acconto|Già versato;Netto a pagare|Totale da pagare|Importo dovuto;A riportare
        Fattura n. {number} del {date};Si prega di versare {due} entro il {due_date}.;Sconto cassa del 2% per pagamento entro il {date}: {amount}.;gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre""",
    "es": """Factura|FACTURA;Nº de factura|Factura n.º|Número;Fecha|Fecha de emisión|Fecha factura;Vencimiento|Fecha de vencimiento;Fecha de entrega;Su pedido|Nº de pedido;Cód. cliente;Emisor|Proveedor;Cliente|Facturar a;NIF|CIF|NIF-IVA;IBAN|Cuenta bancaria
        Nº|Línea;Concepto|Descripción;Cantidad|Uds.;Precio|Precio unit.;Dto.|% Dto.;IVA|% IVA;Importe|Total
        Subtotal|Importe bruto;Portes;Base imponible|Total sin IVA;IVA|Cuota IVA;Total factura|Total|Importe total;Anticipo|Entregado a cuenta;Total a pagar|Pendiente de pago;Suma y sigue
        Factura n.º {number} de {date};Rogamos abonen {due} antes del {due_date}.;Descuento por pronto pago del 2 % hasta el {date}: {amount}.;enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre""",
    "pl": """Faktura|Faktura VAT;Numer faktury|Faktura nr|Nr dokumentu;Data wystawienia;Termin płatności|Termin zapłaty;Data sprzedaży|Data dostawy;Nr zamówienia;Nr klienta;Sprzedawca;Nabywca;NIP;Nr konta|Rachunek bankowy|IBAN
        Lp.;Nazwa towaru lub usługi|Nazwa;Ilość;Cena netto|Cena jedn.;Rabat;VAT|Stawka VAT;Wartość netto|Wartość
        Suma pozycji;Koszty wysyłki;Razem netto|Wartość netto;Kwota VAT|Podatek VAT;Razem brutto|Wartość brutto|Ogółem;Zapłacono|Wpłacona zaliczka;Do zapłaty|Pozostało do zapłaty;Do przeniesienia
        Faktura nr {number} z dnia {date};Prosimy o wpłatę {due} do dnia {due_date}.;Skonto 2% przy zapłacie do {date}: {amount}.;stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia""",
    "et": """Arve|ARVE;Arve nr|Arve number;Arve kuupäev|Kuupäev;Maksetähtaeg|Tähtpäev;Tarnekuupäev;Tellimuse nr;Kliendi nr|Kliendikood;Müüja|Arve esitaja;Ostja|Maksja|Klient;KMKR nr|KMKR;IBAN|Arvelduskonto
        Nr|Jrk;Nimetus|Kirjeldus;Kogus;Hind|Ühiku hind;Allahindlus|Ale %;KM|KM %;Summa|Kokku
        Vahesumma;Saatekulu;Summa km-ta|Kokku käibemaksuta;Käibemaks|KM;Kokku|Summa km-ga|Arve kokku;Ettemaks|Tasutud;Tasuda|Tasumisele kuulub;Ülekantud
        Arve nr {number}, kuupäev {date};Palume tasuda {due} hiljemalt {due_date}.;;jaanuar veebruar märts aprill mai juuni juuli august september oktoober november detsember""",
    "no": """Faktura|FAKTURA;Fakturanr.|Fakturanummer;Fakturadato|Dato;Forfallsdato|Forfall|Betalingsfrist;Leveringsdato;Ordrenr.|Deres bestilling;Kundenr.;Selger|Fra;Kjøper|Til|Kunde;Org.nr.|MVA-nr.;IBAN|Kontonummer
        Nr.|Linje;Beskrivelse|Varetekst;Antall;Pris|Enhetspris;Rabatt;MVA|Mva %;Beløp|Sum
        Delsum;Frakt;Sum eks. mva|Nettobeløp;MVA|Merverdiavgift;Sum inkl. mva|Totalt|Totalbeløp;Forskudd|Innbetalt;Å betale|Til betaling;Overført
        Faktura nr. {number} datert {date};Vennligst betal {due} innen {due_date}.;;januar februar mars april mai juni juli august september oktober november desember""",
    "fi": """Lasku;Laskun numero;Laskun päivä;Eräpäivä;Toimituspäivä;Tilausnumero;Asiakasnumero;Myyjä;Ostaja;ALV-tunniste;Tilinumero
        Rivi;Nimike;Määrä;Yksikköhinta;Alennus;ALV;Yhteensä
        Välisumma;Rahti;Veroton yhteensä;Arvonlisävero;Verollinen yhteensä;Ennakko;Maksettava;Siirto
        Lasku {number}, päivätty {date};Maksakaa {due} viimeistään {due_date}.;;""",
    "cs": """Daňový doklad;Číslo dokladu;Vystaveno;Splatnost;Uskutečnění plnění;Objednávka;Zákazník č.;Dodavatel;Odběratel;DIČ;Číslo účtu
        Poř.;Označení;Množství;Za jednotku;Sleva;DPH;Celkem
        Mezisoučet;Doprava;Základ daně;DPH;Celkem s DPH;Záloha;K úhradě;Převod
        Doklad {number} ze dne {date};Uhraďte {due} nejpozději {due_date}.;;""",
}  # fmt: skip
KNOWN = ("de", "en", "fr", "nl", "it", "es", "pl", "et", "no")
UNKNOWN = ("fi", "cs")


def choose_wording(language, random):
    entries = [entry for line in _LANGUAGES[language].splitlines() for entry in line.strip().split(";")]
    return {key: random.choice(entry.split("|")) for key, entry in zip(_KEYS, entries, strict=True)}
