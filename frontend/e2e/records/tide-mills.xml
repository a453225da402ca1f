<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">east-1</controlfield>
    <controlfield tag="003">XxE</controlfield>
    <controlfield tag="008">850101s1921    enk           000 0 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Marsh, Edith.</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="4">
      <subfield code="a">The tide mills of the eastern counties /</subfield>
      <subfield code="c">by Edith Marsh.</subfield>
    </datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="a">London :</subfield>
      <subfield code="b">Weir Press,</subfield>
      <subfield code="c">1921.</subfield>
    </datafield>
    <datafield tag="300" ind1=" " ind2=" ">
      <subfield code="a">212 p. ;</subfield>
      <subfield code="c">22 cm.</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2="0">
      <subfield code="a">Tide mills</subfield>
      <subfield code="z">England.</subfield>
    </datafield>
  </record>
  <record>
    <leader>00000nam a2200000 i 4500</leader>
    <controlfield tag="001">west-1</controlfield>
    <controlfield tag="003">XxW</controlfield>
    <controlfield tag="008">140301s1921    enka          001 0 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Marsh, Edith.</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="4">
      <subfield code="a">The tide mills of the eastern counties /</subfield>
      <subfield code="c">by Edith Marsh.</subfield>
    </datafield>
    <datafield tag="264" ind1=" " ind2="1">
      <subfield code="a">London :</subfield>
      <subfield code="b">Weir Press,</subfield>
      <subfield code="c">1921.</subfield>
    </datafield>
    <datafield tag="300" ind1=" " ind2=" ">
      <subfield code="a">212 pages ;</subfield>
      <subfield code="c">22 cm</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2="0">
      <subfield code="a">Millers</subfield>
      <subfield code="z">England.</subfield>
    </datafield>
    <datafield tag="650" ind1=" " ind2="0">
      <subfield code="a">Tide mills</subfield>
      <subfield code="z">England.</subfield>
    </datafield>
  </record>
  <record>
    <leader>00000nam a2200000 a 4500</leader>
    <controlfield tag="001">later-1</controlfield>
    <controlfield tag="003">XxL</controlfield>
    <controlfield tag="008">900101s1963    nyu           000 0 eng d</controlfield>
    <datafield tag="100" ind1="1" ind2=" ">
      <subfield code="a">Marsh, Edith.</subfield>
    </datafield>
    <datafield tag="245" ind1="1" ind2="4">
      <subfield code="a">The tide mills of the eastern counties /</subfield>
      <subfield code="c">by Edith Marsh.</subfield>
    </datafield>
    <datafield tag="250" ind1=" " ind2=" ">
      <subfield code="a">2nd ed.</subfield>
    </datafield>
    <datafield tag="260" ind1=" " ind2=" ">
      <subfield code="a">New York :</subfield>
      <subfield code="b">Sluice Books,</subfield>
      <subfield code="c">1963.</subfield>
    </datafield>
    <datafield tag="300" ind1=" " ind2=" ">
      <subfield code="a">340 p. ;</subfield>
      <subfield code="c">24 cm.</subfield>
    </datafield>
  </record>
</collection>
