<?xml version="1.0" encoding="UTF-8"?>
<!-- An example, from no real catalogue: keyed from a card of before ISBD, with a typing error in the title. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a22000001  4500</leader>
  <controlfield tag="001">c51207</controlfield>
  <controlfield tag="003">XxCol</controlfield>
  <controlfield tag="008">810714s1878    enk           000 0 lat d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XxCol</subfield>
    <subfield code="c">XxCol</subfield>
  </datafield>
  <datafield tag="092" ind1=" " ind2=" ">
    <subfield code="a">874.2</subfield>
    <subfield code="b">C369e</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Catullus, C. Valerius.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Catulli Veronenis liber;</subfield>
    <subfield code="c">iterum recognovit, apparatum criticum, prolegomena, appendices addidit R. Ellis.</subfield>
  </datafield>
  <datafield tag="260" ind1=" " ind2=" ">
    <subfield code="a">Oxonii,</subfield>
    <subfield code="b">e typographeo Clarendoniano,</subfield>
    <subfield code="c">1878.</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">lxxvii, 410 p.</subfield>
    <subfield code="b">facsim.</subfield>
    <subfield code="c">23 cm.</subfield>
  </datafield>
  <datafield tag="700" ind1="1" ind2=" ">
    <subfield code="a">Ellis, Robinson,</subfield>
    <subfield code="d">1834-1913,</subfield>
    <subfield code="e">ed.</subfield>
  </datafield>
</record>
