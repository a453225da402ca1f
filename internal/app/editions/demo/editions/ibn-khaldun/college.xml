<?xml version="1.0" encoding="UTF-8"?>
<!-- An example, from no real catalogue: sparse: romanised only, and without diacritics. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a22000005  4500</leader>
  <controlfield tag="001">c88340</controlfield>
  <controlfield tag="003">XxCol</controlfield>
  <controlfield tag="008">830302s1900    xx            000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XxCol</subfield>
    <subfield code="c">XxCol</subfield>
  </datafield>
  <datafield tag="099" ind1=" " ind2=" ">
    <subfield code="a">Arabic 214</subfield>
  </datafield>
  <datafield tag="100" ind1="0" ind2=" ">
    <subfield code="a">Ibn Khaldun,</subfield>
    <subfield code="d">1332-1406.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Muqaddimat Ibn Khaldun.</subfield>
  </datafield>
  <datafield tag="260" ind1=" " ind2=" ">
    <subfield code="a">Beirut,</subfield>
    <subfield code="c">1900.</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">588 p.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">History</subfield>
    <subfield code="x">Philosophy.</subfield>
  </datafield>
</record>
