<?xml version="1.0" encoding="UTF-8"?>
<!-- An example, from no real catalogue: a scan, described from the record of the university. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 a 4500</leader>
  <controlfield tag="001">d0093117</controlfield>
  <controlfield tag="003">XxDig</controlfield>
  <controlfield tag="005">20120130170444.0</controlfield>
  <controlfield tag="006">m     o  d        </controlfield>
  <controlfield tag="007">cr |n|||||||||</controlfield>
  <controlfield tag="008">120130s1878    enkh    ob    001 p lat d</controlfield>
  <datafield tag="035" ind1=" " ind2=" ">
    <subfield code="a">(XxUni)u0418826</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XxUni</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="c">XxUni</subfield>
    <subfield code="d">XxDig</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Catullus, Gaius Valerius.</subfield>
  </datafield>
  <datafield tag="240" ind1="1" ind2="0">
    <subfield code="a">Works.</subfield>
    <subfield code="f">1878</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Catulli Veronensis liber</subfield>
    <subfield code="h">[electronic resource] /</subfield>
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
    <subfield code="a">1 online resource (lxxvii, 410 p.) :</subfield>
    <subfield code="b">facsim.</subfield>
  </datafield>
  <datafield tag="504" ind1=" " ind2=" ">
    <subfield code="a">Includes bibliographical references and index.</subfield>
  </datafield>
  <datafield tag="588" ind1="0" ind2=" ">
    <subfield code="a">Print version record.</subfield>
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
  <datafield tag="776" ind1="0" ind2="8">
    <subfield code="i">Print version:</subfield>
    <subfield code="t">Catulli Veronensis liber</subfield>
    <subfield code="w">(XxUni)u0418826</subfield>
  </datafield>
  <datafield tag="856" ind1="4" ind2="0">
    <subfield code="u">https://scans.example.org/d0093117</subfield>
  </datafield>
</record>
