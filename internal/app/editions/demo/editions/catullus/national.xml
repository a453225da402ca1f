<?xml version="1.0" encoding="UTF-8"?>
<!-- An example, from no real catalogue: RDA. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000cam a2200000 i 4500</leader>
  <controlfield tag="001">n20170055310</controlfield>
  <controlfield tag="003">XxNat</controlfield>
  <controlfield tag="005">20190227141102.0</controlfield>
  <controlfield tag="008">170306s1878    enkh     b    001 p lat  </controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XxNat</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">XxNat</subfield>
  </datafield>
  <datafield tag="050" ind1=" " ind2="4">
    <subfield code="a">PA6274</subfield>
    <subfield code="b">.A2 1878</subfield>
  </datafield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">874/.01</subfield>
    <subfield code="2">23</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Catullus, Gaius Valerius,</subfield>
    <subfield code="e">author.</subfield>
  </datafield>
  <datafield tag="240" ind1="1" ind2="0">
    <subfield code="a">Works</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Catulli Veronensis liber /</subfield>
    <subfield code="c">iterum recognovit, apparatum criticum, prolegomena, appendices addidit R. Ellis.</subfield>
  </datafield>
  <datafield tag="246" ind1="3" ind2=" ">
    <subfield code="a">Catulli liber</subfield>
  </datafield>
  <datafield tag="250" ind1=" " ind2=" ">
    <subfield code="a">[Second edition].</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Oxonii :</subfield>
    <subfield code="b">E Typographeo Clarendoniano,</subfield>
    <subfield code="c">1878.</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">lxxvii, 410 pages :</subfield>
    <subfield code="b">facsimile ;</subfield>
    <subfield code="c">23 cm</subfield>
  </datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">text</subfield>
    <subfield code="b">txt</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
  <datafield tag="337" ind1=" " ind2=" ">
    <subfield code="a">unmediated</subfield>
    <subfield code="b">n</subfield>
    <subfield code="2">rdamedia</subfield>
  </datafield>
  <datafield tag="338" ind1=" " ind2=" ">
    <subfield code="a">volume</subfield>
    <subfield code="b">nc</subfield>
    <subfield code="2">rdacarrier</subfield>
  </datafield>
  <datafield tag="500" ind1=" " ind2=" ">
    <subfield code="a">First edition published in 1867.</subfield>
  </datafield>
  <datafield tag="504" ind1=" " ind2=" ">
    <subfield code="a">Includes bibliographical references and index.</subfield>
  </datafield>
  <datafield tag="546" ind1=" " ind2=" ">
    <subfield code="a">Text and prolegomena in Latin.</subfield>
  </datafield>
  <datafield tag="600" ind1="1" ind2="0">
    <subfield code="a">Catullus, Gaius Valerius</subfield>
    <subfield code="x">Criticism, Textual.</subfield>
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
  <datafield tag="655" ind1=" " ind2="7">
    <subfield code="a">Poetry.</subfield>
    <subfield code="2">lcgft</subfield>
  </datafield>
  <datafield tag="700" ind1="1" ind2=" ">
    <subfield code="a">Ellis, Robinson,</subfield>
    <subfield code="d">1834-1913,</subfield>
    <subfield code="e">editor.</subfield>
  </datafield>
</record>
