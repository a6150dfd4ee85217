package directory

// segmentNames names each segment, one a line: tag, German, English.
const segmentNames = `
AGR Vereinbarung | Agreement
AJT Abweichungsgrund | Reason for adjustment
ALC Zu- oder Abschlag | Allowance or charge
ALI Zusatzangaben | Further details
APR Preiszusatz | Price details
ATT Attribut | Attribute
BGM Beginn der Nachricht | Start of message
CAV Merkmalswert | Characteristic value
CCI Merkmal | Characteristic
CED Systemumgebung | Computer environment
CNI Sendung | Consignment
CNT Kontrollsumme | Control total
COD Bauteil | Component
COM Kommunikationsweg | Contact channel
CTA Ansprechpartner | Contact person
CUX Währung | Currency
DAM Schaden | Damage
DGS Gefahrgut | Dangerous goods
DIM Abmessungen | Dimensions
DLI Dokumentzeile | Document line
DLM Lieferbeschränkung | Delivery limits
DOC Dokument | Document
DTM Datum oder Zeit | Date or time
EFI Externe Datei | External file
EQA Zubehör | Attached equipment
EQD Ausrüstung | Equipment
EQN Stückzahl | Number of units
ERC Fehlercode | Error code
FII Bankverbindung | Bank details
FTX Freier Text | Free text
GDS Warenart | Kind of goods
GEI Verarbeitungshinweis | Processing note
GID Warenposition | Goods item
GIN Warennummer | Goods number
GIR Zugehörige Nummern | Related numbers
GPO Geografische Lage | Geographic position
HAN Handhabung | Handling
HYN Hierarchie | Hierarchy
IDE Vorgang | Transaction
IMD Leistungsbeschreibung | Item description
INP Anweisung | Instruction
IRQ Gewünschte Auskunft | Requested information
LAN Sprache | Language
LIN Position | Line item
LOC Ort | Location
MEA Maße | Measurements
MKS Vertriebsweg | Sales channel
MOA Geldbetrag | Amount
MTD Wartung | Maintenance
NAD Name und Anschrift | Name and address
PAC Packstück | Package
PAI Zahlungsweise | Way of payment
PCD Prozentangabe | Percentage
PCI Packstückkennung | Package marks
PGI Produktgruppe | Product group
PIA Produktkennung | Product ID
PRC Prozess | Process
PRI Preis | Price
PTY Priorität | Priority
PYT Zahlungsbedingungen | Terms of payment
QTY Menge | Quantity
QVR Mengenabweichung | Quantity variance
RCS Anforderungen | Requirements
RFF Referenz | Reference
RJL Buchungsjournal | Accounting journal
RNG Wertebereich | Range
RTE Satz | Rate
SCC Zeitplan | Schedule
SEL Siegel | Seal
SEQ Datengruppe | Sequence
SGP Warenverteilung | Goods placement
STG Stufen | Stages
STS Status | Status
TAX Steuer | Tax
TDT Transport | Transport
TMD Transportbewegung | Transport movement
TMP Temperatur | Temperature
TOD Lieferbedingungen | Terms of delivery
TPL Verladung | Transport placement
TRU Technische Regeln | Technical rules
TSR Transportanforderung | Transport requirements
UCD Fehler im Datenelement | Data element error
UCF Antwort zur Nachrichtengruppe | Group response
UCI Antwort zur Übertragungsdatei | Interchange response
UCM Antwort zur Nachricht | Message response
UCS Fehler im Segment | Segment error
UNA Trennzeichen | Separators
UNB Kopf der Übertragungsdatei | Interchange header
UNE Ende der Nachrichtengruppe | Group trailer
UNG Kopf der Nachrichtengruppe | Group header
UNH Nachrichtenkopf | Message header
UNS Abschnittswechsel | Section break
UNT Nachrichtenende | Message trailer
UNZ Ende der Übertragungsdatei | Interchange trailer
`

// elementNames names the data elements that the energy market uses, in the form of SegmentNames.
const elementNames = `
0001 Zeichensatz | Character set
0002 Syntaxversion | Syntax version
0004 Absender | Sender
0007 Art der Partnerkennung | Kind of partner ID
0008 Rückadresse | Return address
0010 Empfänger | Recipient
0013 Servicesegment | Service segment
0014 Weiterleitungsadresse | Routing address
0017 Erstellungsdatum | Date of preparation
0019 Erstellungszeit | Time of preparation
0020 Datenaustauschreferenz | Interchange reference
0022 Passwort des Empfängers | Recipient's password
0025 Art des Passworts | Kind of password
0026 Anwendungsreferenz | Application reference
0029 Priorität | Priority
0031 Bestätigung erbeten | Acknowledgement requested
0032 Austauschvereinbarung | Interchange agreement
0035 Testkennzeichen | Test flag
0036 Anzahl der Nachrichten | Number of messages
0051 Verwaltende Organisation | Controlling agency
0052 Version des Nachrichtentyps | Message version
0054 Ausgabe des Verzeichnisses | Directory release
0057 BDEW-Version | BDEW version
0062 Nachrichtenreferenz | Message reference
0065 Nachrichtentyp | Message type
0068 Zuordnungsreferenz | Common reference
0070 Folgenummer der Übermittlung | Transfer number
0073 Erste oder letzte Übermittlung | First or last transfer
0074 Anzahl der Segmente | Number of segments
0081 Abschnitt | Section
0083 Ergebnis der Prüfung | Outcome
0085 Syntaxfehler | Syntax error
0096 Position des Segments | Segment position
0098 Position des Datenelements | Element position
0104 Position der Komponente | Component position
1000 Dokumentname | Document name
1001 Dokumentart | Kind of document
1004 Dokumentnummer | Document number
1050 Folgenummer | Sequence number
1056 Version | Version
1060 Revision | Revision
1073 Zeilenaktion | Line action
1082 Positionsnummer | Line number
1131 Codeliste | Code list
1153 Art der Referenz | Kind of reference
1154 Referenz | Reference
1156 Zeilennummer | Line reference
1159 Herkunft der Folgenummer | Sequence source
1222 Ebene | Level
1225 Nachrichtenfunktion | Message function
1227 Rechenfolge | Calculation order
1229 Handlung | Action
1373 Dokumentstatus | Document status
1490 Laufende Nummer | Serial number
1496 Warenposition | Goods item number
1508 Dateiname | File name
2005 Art der Zeitangabe | Kind of date or time
2379 Format der Zeitangabe | Date or time format
2380 Zeitangabe | Date or time
3035 Rolle des Beteiligten | Party's role
3036 Name | Name
3039 Kennung des Beteiligten | Party ID
3042 Straße oder Postfach | Street or post box
3045 Namensformat | Name format
3055 Codevergabestelle | Code agency
3124 Adresszusatz | Address line
3139 Funktion des Kontakts | Contact's function
3148 Kontaktadresse | Contact address
3155 Art der Kontaktadresse | Kind of contact address
3164 Ort | Town
3192 Kontoinhaber | Account holder
3194 Kontonummer | Account number
3207 Land | Country
3222 Name des ersten zugehörigen Orts | First related location's name
3223 Erster zugehöriger Ort | First related location
3224 Ortsname | Location name
3225 Ortskennung | Location ID
3227 Art des Orts | Kind of location
3228 Name der Region | Region name
3229 Region | Region
3232 Name des zweiten zugehörigen Orts | Second related location's name
3233 Zweiter zugehöriger Ort | Second related location
3251 Postleitzahl | Postcode
3412 Ansprechpartner | Contact name
3413 Kennung des Ansprechpartners | Contact ID
3432 Name der Bank | Bank name
3433 Kennung der Bank | Bank ID
3453 Sprache | Language
4000 Version der Referenz | Reference version
4051 Relevanz des Merkmals | Relevance
4279 Art der Zahlungsbedingung | Kind of payment terms
4343 Antwortart | Kind of response
4347 Art der Produktkennung | Kind of product ID
4404 Statustext | Status text
4405 Status | Status
4440 Text | Text
4441 Textcode | Text code
4451 Textbezug | Text subject
4453 Textfunktion | Text function
4465 Abweichungsgrund | Reason for adjustment
5004 Betrag | Amount
5025 Art des Betrags | Kind of amount
5118 Preis | Price
5125 Art des Preises | Kind of price
5153 Steuerart | Kind of tax
5189 Art des Zu- oder Abschlags | Kind of allowance or charge
5245 Art der Prozentangabe | Kind of percentage
5278 Steuersatz | Tax rate
5283 Funktion der Abgabe | Function of the duty
5284 Preisbasis | Price basis
5305 Steuerkategorie | Tax category
5375 Preistyp | Price type
5379 Art der Produktgruppe | Kind of product group
5387 Preisangabe | Price specification
5463 Zu- oder Abschlag | Allowance or charge
5479 Beziehung | Relation
5482 Prozentsatz | Percentage
5495 Unterposition | Sub-line
6060 Menge | Quantity
6063 Art der Menge | Kind of quantity
6152 Obergrenze | Upper limit
6162 Untergrenze | Lower limit
6167 Art des Wertebereichs | Kind of range
6311 Zweck der Messung | Purpose of measurement
6313 Messgröße | Measured attribute
6314 Messwert | Measured value
6321 Bedeutung des Messwerts | Significance
6343 Art der Währung | Kind of currency
6345 Währung | Currency
6347 Verwendung der Währung | Use of the currency
6411 Maßeinheit | Unit
7008 Beschreibung | Description
7009 Beschreibungscode | Description code
7036 Merkmalstext | Characteristic text
7037 Merkmal | Characteristic
7059 Klassentyp | Class type
7077 Beschreibungsformat | Description format
7081 Leistungsmerkmal | Item characteristic
7110 Merkmalswert | Characteristic value
7111 Code des Merkmalswerts | Characteristic value code
7140 Produktnummer | Item number
7143 Art der Produktnummer | Kind of item number
7365 Verarbeitungskennzeichen | Processing flag
7402 Kennung | Identifier
7405 Art der Kennung | Kind of identifier
7431 Art der Vereinbarung | Kind of agreement
7433 Vereinbarung | Agreement
7495 Objektart | Kind of object
8053 Art der Ausrüstung | Kind of equipment
8260 Kennung der Ausrüstung | Equipment ID
9012 Text zum Statusanlass | Status reason text
9013 Statusanlass | Status reason
9015 Statuskategorie | Status category
9321 Fehlercode | Error code
9649 Art des Verarbeitungshinweises | Kind of processing note
`
