<?xml version="1.0" encoding="UTF-8"?>
<!-- An example, from no real catalogue: catalogued in German, without ISBD punctuation. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 c 4500</leader>
  <controlfield tag="001">V007731942</controlfield>
  <controlfield tag="003">XxVerb</controlfield>
  <controlfield tag="005">20160815000000.0</controlfield>
  <controlfield tag="008">930511s1878    xxk           00| | lat c</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XxVerb</subfield>
    <subfield code="b">ger</subfield>
    <subfield code="c">XxVerb</subfield>
    <subfield code="e">rakwb</subfield>
  </datafield>
  <datafield tag="041" ind1=" " ind2=" ">
    <subfield code="a">lat</subfield>
  </datafield>
  <datafield tag="044" ind1=" " ind2=" ">
    <subfield code="c">XA-GB</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Catullus, Gaius Valerius</subfield>
    <subfield code="d">v84-v54</subfield>
    <subfield code="e">Verfasser</subfield>
    <subfield code="4">aut</subfield>
  </datafield>
  <datafield tag="240" ind1="1" ind2="0">
    <subfield code="a">Carmina</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Catulli Veronensis liber</subfield>
    <subfield code="c">iterum recogn., apparatum criticum, prolegomena, appendices add. R. Ellis</subfield>
  </datafield>
  <datafield tag="250" ind1=" " ind2=" ">
    <subfield code="a">2. ed.</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Oxonii</subfield>
    <subfield code="b">Clarendon</subfield>
    <subfield code="c">1878</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">LXXVII, 410 S.</subfield>
    <subfield code="b">Ill.</subfield>
  </datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">Text</subfield>
    <subfield code="b">txt</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
  <datafield tag="337" ind1=" " ind2=" ">
    <subfield code="a">ohne Hilfsmittel zu benutzen</subfield>
    <subfield code="b">n</subfield>
    <subfield code="2">rdamedia</subfield>
  </datafield>
  <datafield tag="338" ind1=" " ind2=" ">
    <subfield code="a">Band</subfield>
    <subfield code="b">nc</subfield>
    <subfield code="2">rdacarrier</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="7">
    <subfield code="a">Latein</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="7">
    <subfield code="a">Lyrik</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield tag="700" ind1="1" ind2=" ">
    <subfield code="a">Ellis, Robinson</subfield>
    <subfield code="d">1834-1913</subfield>
    <subfield code="e">Herausgeber</subfield>
    <subfield code="4">edt</subfield>
  </datafield>
  <datafield tag="935" ind1=" " ind2=" ">
    <subfield code="a">Altbestand</subfield>
  </datafield>
</record>
