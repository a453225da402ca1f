<?xml version="1.0" encoding="UTF-8"?>
<!-- An example, from no real catalogue: RDA, with its 880 fields numbered otherwise. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000cam a2200000 i 4500</leader>
  <controlfield tag="001">n20150120874</controlfield>
  <controlfield tag="003">XxNat</controlfield>
  <controlfield tag="005">20210914083327.0</controlfield>
  <controlfield tag="008">151102s1900    le            000 0 ara  </controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XxNat</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">XxNat</subfield>
  </datafield>
  <datafield tag="050" ind1=" " ind2="4">
    <subfield code="a">D16.7</subfield>
    <subfield code="b">.I23 1900</subfield>
  </datafield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">901</subfield>
    <subfield code="2">23</subfield>
  </datafield>
  <datafield tag="100" ind1="0" ind2=" ">
    <subfield code="6">880-01</subfield>
    <subfield code="a">Ibn Khaldūn,</subfield>
    <subfield code="d">1332-1406,</subfield>
    <subfield code="e">author.</subfield>
  </datafield>
  <datafield tag="240" ind1="1" ind2="0">
    <subfield code="6">880-02</subfield>
    <subfield code="a">Kitāb al-ʻibar.</subfield>
    <subfield code="p">Muqaddimah</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="6">880-03</subfield>
    <subfield code="a">Muqaddimat Ibn Khaldūn :</subfield>
    <subfield code="b">wa-hiya al-juzʼ al-awwal min Kitāb al-ʻibar wa-dīwān al-mubtadaʼ wa-al-khabar.</subfield>
  </datafield>
  <datafield tag="246" ind1="3" ind2="0">
    <subfield code="6">880-04</subfield>
    <subfield code="a">Kitāb al-ʻibar wa-dīwān al-mubtadaʼ wa-al-khabar</subfield>
  </datafield>
  <datafield tag="250" ind1=" " ind2=" ">
    <subfield code="6">880-05</subfield>
    <subfield code="a">al-Ṭabʻah al-thālithah.</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="6">880-06</subfield>
    <subfield code="a">Bayrūt :</subfield>
    <subfield code="b">al-Maṭbaʻah al-Adabīyah,</subfield>
    <subfield code="c">1900.</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">588 pages ;</subfield>
    <subfield code="c">25 cm</subfield>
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
  <datafield tag="546" ind1=" " ind2=" ">
    <subfield code="a">In Arabic.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">History</subfield>
    <subfield code="x">Philosophy</subfield>
    <subfield code="v">Early works to 1800.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">Civilization</subfield>
    <subfield code="v">Early works to 1800.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">Islamic civilization</subfield>
    <subfield code="v">Early works to 1800.</subfield>
  </datafield>
  <datafield tag="880" ind1="0" ind2=" ">
    <subfield code="6">100-01/(3/r</subfield>
    <subfield code="a">ابن خلدون،</subfield>
    <subfield code="d">1332-1406،</subfield>
    <subfield code="e">مؤلف.</subfield>
  </datafield>
  <datafield tag="880" ind1="1" ind2="0">
    <subfield code="6">240-02/(3/r</subfield>
    <subfield code="a">كتاب العبر.</subfield>
    <subfield code="p">مقدمة</subfield>
  </datafield>
  <datafield tag="880" ind1="1" ind2="0">
    <subfield code="6">245-03/(3/r</subfield>
    <subfield code="a">مقدمة ابن خلدون :</subfield>
    <subfield code="b">وهي الجزء الأول من كتاب العبر وديوان المبتدأ والخبر.</subfield>
  </datafield>
  <datafield tag="880" ind1="3" ind2="0">
    <subfield code="6">246-04/(3/r</subfield>
    <subfield code="a">كتاب العبر وديوان المبتدأ والخبر</subfield>
  </datafield>
  <datafield tag="880" ind1=" " ind2=" ">
    <subfield code="6">250-05/(3/r</subfield>
    <subfield code="a">الطبعة الثالثة.</subfield>
  </datafield>
  <datafield tag="880" ind1=" " ind2="1">
    <subfield code="6">264-06/(3/r</subfield>
    <subfield code="a">بيروت :</subfield>
    <subfield code="b">المطبعة الأدبية،</subfield>
    <subfield code="c">1900.</subfield>
  </datafield>
</record>
