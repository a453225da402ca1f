<?xml version="1.0" encoding="UTF-8"?>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000cam a2200000 a 4500</leader>
  <controlfield tag="001">ocm90000001</controlfield>
  <controlfield tag="003">OCoLC</controlfield>
  <controlfield tag="008">850101s1903    gw            000 0 grc d</controlfield>
  <datafield tag="100" ind1="0" ind2=" ">
    <subfield code="a">Libanius.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Libanii Opera /</subfield>
    <subfield code="c">recensuit Richardus Foerster.</subfield>
  </datafield>
  <datafield tag="260" ind1=" " ind2=" ">
    <subfield code="a">Lipsiae :</subfield>
    <subfield code="b">Teubner,</subfield>
    <subfield code="c">1903.</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">x, 535 p. ;</subfield>
    <subfield code="c">18 cm.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">Speeches, addresses, etc., Greek.</subfield>
  </datafield>
  <datafield tag="938" ind1=" " ind2=" ">
    <subfield code="a">Example Vendor</subfield>
  </datafield>
</record>
