<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">north-1</controlfield>
    <controlfield tag="003">XxN</controlfield>
    <controlfield tag="008">850101s1903    gw            000 0 grc d</controlfield>
    <datafield tag="100" ind1="0" ind2=" ">
      <subfield code="a">Libanius.</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="0">
      <subfield code="a">Libanii Opera /</subfield>
      <subfield code="c">recensuit Richardus Foerster.</subfield>
    </datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="a">Leipzig :</subfield>
      <subfield code="b">Teubner,</subfield>
      <subfield code="c">1903.</subfield>
    </datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">south-1</controlfield>
    <controlfield tag="003">XxS</controlfield>
    <controlfield tag="008">850101s1903    gw            000 0 grc d</controlfield>
    <datafield tag="100" ind1="0" ind2=" ">
      <subfield code="a">Libanius.</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="0">
      <subfield code="a">Libanii opera /</subfield>
      <subfield code="c">rec. R. Foerster.</subfield>
    </datafield>
    <datafield tag="246" ind1="3" ind2="1">
      <subfield code="6">880-01</subfield>
      <subfield code="a">Logoi</subfield>
    </datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="a">Leipzig :</subfield>
      <subfield code="b">Teubner,</subfield>
      <subfield code="c">1903.</subfield>
    </datafield>
    <datafield tag="880" ind1="3" ind2="1">
      <subfield code="6">246-01/(S</subfield>
      <subfield code="a">Λόγοι</subfield>
    </datafield>
  </record>
</collection>
