<?xml version="1.0" encoding="UTF-8"?>
<!-- An example, from no real catalogue: catalogued in German, in the romanisation of German libraries. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 c 4500</leader>
  <controlfield tag="001">V011408265</controlfield>
  <controlfield tag="003">XxVerb</controlfield>
  <controlfield tag="005">20180322000000.0</controlfield>
  <controlfield tag="008">020819s1900    le            00| | ara c</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XxVerb</subfield>
    <subfield code="b">ger</subfield>
    <subfield code="c">XxVerb</subfield>
    <subfield code="e">rda</subfield>
  </datafield>
  <datafield tag="041" ind1=" " ind2=" ">
    <subfield code="a">ara</subfield>
  </datafield>
  <datafield tag="100" ind1="0" ind2=" ">
    <subfield code="a">Ibn-Ḫaldūn, ʿAbd-ar-Raḥmān Ibn-Muḥammad</subfield>
    <subfield code="d">1332-1406</subfield>
    <subfield code="e">Verfasser</subfield>
    <subfield code="4">aut</subfield>
  </datafield>
  <datafield tag="240" ind1="1" ind2="0">
    <subfield code="a">al-Muqaddima</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="6">880-01</subfield>
    <subfield code="a">Muqaddimat Ibn-Ḫaldūn</subfield>
    <subfield code="b">wa-hiya al-ǧuzʾ al-auwal min Kitāb al-ʿIbar wa-dīwān al-mubtadaʾ wa-'l-ḫabar</subfield>
  </datafield>
  <datafield tag="250" ind1=" " ind2=" ">
    <subfield code="a">Ṭabʿa 3</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="6">880-02</subfield>
    <subfield code="a">Bairūt</subfield>
    <subfield code="b">al-Maṭbaʿa al-Adabīya</subfield>
    <subfield code="c">1900</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">588 Seiten</subfield>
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
  <datafield tag="546" ind1=" " ind2=" ">
    <subfield code="a">In arabischer Schrift</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="7">
    <subfield code="a">Geschichtsphilosophie</subfield>
    <subfield code="2">gnd</subfield>
  </datafield>
  <datafield tag="880" ind1="1" ind2="0">
    <subfield code="6">245-01/Arab/r</subfield>
    <subfield code="a">مقدمة ابن خلدون</subfield>
    <subfield code="b">وهي الجزء الاول من كتاب العبر وديوان المبتدأ والخبر</subfield>
  </datafield>
  <datafield tag="880" ind1=" " ind2="1">
    <subfield code="6">264-02/Arab/r</subfield>
    <subfield code="a">بيروت</subfield>
    <subfield code="b">المطبعة الادبية</subfield>
    <subfield code="c">1900</subfield>
  </datafield>
</record>
