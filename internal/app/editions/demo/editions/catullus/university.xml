<?xml version="1.0" encoding="UTF-8"?>
<!-- An example, from no real catalogue: AACR2, with local fields. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000cam a2200000 a 4500</leader>
  <controlfield tag="001">u0418826</controlfield>
  <controlfield tag="003">XxUni</controlfield>
  <controlfield tag="005">20110412093015.0</controlfield>
  <controlfield tag="008">870923s1878    enkh     b    001 p lat d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XxUni</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="c">XxUni</subfield>
  </datafield>
  <datafield tag="050" ind1=" " ind2="4">
    <subfield code="a">PA6274</subfield>
    <subfield code="b">.A2 1878</subfield>
  </datafield>
  <datafield tag="090" ind1=" " ind2=" ">
    <subfield code="a">PA6274</subfield>
    <subfield code="b">.A2 1878</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Catullus, Gaius Valerius.</subfield>
  </datafield>
  <datafield tag="240" ind1="1" ind2="0">
    <subfield code="a">Works.</subfield>
    <subfield code="f">1878</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Catulli Veronensis liber /</subfield>
    <subfield code="c">iterum recognovit, apparatum criticum, prolegomena, appendices addidit R. Ellis.</subfield>
  </datafield>
  <datafield tag="250" ind1=" " ind2=" ">
    <subfield code="a">Ed. 2.</subfield>
  </datafield>
  <datafield tag="260" ind1=" " ind2=" ">
    <subfield code="a">Oxonii :</subfield>
    <subfield code="b">E Typographeo Clarendoniano,</subfield>
    <subfield code="c">1878.</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">lxxvii, 410 p. :</subfield>
    <subfield code="b">facsim. ;</subfield>
    <subfield code="c">23 cm.</subfield>
  </datafield>
  <datafield tag="504" ind1=" " ind2=" ">
    <subfield code="a">Includes bibliographical references and index.</subfield>
  </datafield>
  <datafield tag="590" ind1=" " ind2=" ">
    <subfield code="a">Library's copy has pencil notes on poems 61-64.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">Love poetry, Latin.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">Epigrams, Latin.</subfield>
  </datafield>
  <datafield tag="651" ind1=" " ind2="0">
    <subfield code="a">Rome</subfield>
    <subfield code="v">Poetry.</subfield>
  </datafield>
  <datafield tag="700" ind1="1" ind2=" ">
    <subfield code="a">Ellis, Robinson,</subfield>
    <subfield code="d">1834-1913.</subfield>
  </datafield>
  <datafield tag="949" ind1=" " ind2=" ">
    <subfield code="a">Classics reading room</subfield>
    <subfield code="i">30000000418826</subfield>
  </datafield>
</record>
