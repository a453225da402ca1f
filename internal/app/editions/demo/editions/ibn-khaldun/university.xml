<?xml version="1.0" encoding="UTF-8"?>
<!-- An example, from no real catalogue: AACR2, with Arabic script in 880. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000cam a2200000 a 4500</leader>
  <controlfield tag="001">u0772051</controlfield>
  <controlfield tag="003">XxUni</controlfield>
  <controlfield tag="005">20090608111940.0</controlfield>
  <controlfield tag="008">950217s1900    le            000 0 ara d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XxUni</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="c">XxUni</subfield>
  </datafield>
  <datafield tag="050" ind1=" " ind2="4">
    <subfield code="a">D16.7</subfield>
    <subfield code="b">.I23 1900</subfield>
  </datafield>
  <datafield tag="066" ind1=" " ind2=" ">
    <subfield code="c">(3</subfield>
  </datafield>
  <datafield tag="100" ind1="0" ind2=" ">
    <subfield code="6">880-01</subfield>
    <subfield code="a">Ibn Khaldūn,</subfield>
    <subfield code="d">1332-1406.</subfield>
  </datafield>
  <datafield tag="240" ind1="1" ind2="0">
    <subfield code="a">Kitāb al-ʻibar.</subfield>
    <subfield code="p">Muqaddimah</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="6">880-02</subfield>
    <subfield code="a">Muqaddimat Ibn Khaldūn :</subfield>
    <subfield code="b">wa-hiya al-juzʼ al-awwal min Kitāb al-ʻibar wa-dīwān al-mubtadaʼ wa-al-khabar.</subfield>
  </datafield>
  <datafield tag="250" ind1=" " ind2=" ">
    <subfield code="6">880-03</subfield>
    <subfield code="a">al-Ṭabʻah 3.</subfield>
  </datafield>
  <datafield tag="260" ind1=" " ind2=" ">
    <subfield code="6">880-04</subfield>
    <subfield code="a">Bayrūt :</subfield>
    <subfield code="b">al-Maṭbaʻah al-Adabīyah,</subfield>
    <subfield code="c">1900.</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">588 p. ;</subfield>
    <subfield code="c">25 cm.</subfield>
  </datafield>
  <datafield tag="500" ind1=" " ind2=" ">
    <subfield code="a">Text fully vocalized.</subfield>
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
  <datafield tag="880" ind1="0" ind2=" ">
    <subfield code="6">100-01/(3/r</subfield>
    <subfield code="a">ابن خلدون،</subfield>
    <subfield code="d">1332-1406.</subfield>
  </datafield>
  <datafield tag="880" ind1="1" ind2="0">
    <subfield code="6">245-02/(3/r</subfield>
    <subfield code="a">مقدمة ابن خلدون :</subfield>
    <subfield code="b">وهي الجزء الاول من كتاب العبر وديوان المبتدأ والخبر.</subfield>
  </datafield>
  <datafield tag="880" ind1=" " ind2=" ">
    <subfield code="6">250-03/(3/r</subfield>
    <subfield code="a">الطبعة 3.</subfield>
  </datafield>
  <datafield tag="880" ind1=" " ind2=" ">
    <subfield code="6">260-04/(3/r</subfield>
    <subfield code="a">بيروت :</subfield>
    <subfield code="b">المطبعة الادبية،</subfield>
    <subfield code="c">1900.</subfield>
  </datafield>
  <datafield tag="949" ind1=" " ind2=" ">
    <subfield code="a">Middle East collection</subfield>
    <subfield code="i">30000000772051</subfield>
  </datafield>
</record>
