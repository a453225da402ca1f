<?xml version="1.0" encoding="UTF-8"?>
<!-- An example, from no real catalogue: sparse, with a typing error in a name. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a22000007a 4500</leader>
  <controlfield tag="001">p6003918</controlfield>
  <controlfield tag="003">XxPub</controlfield>
  <controlfield tag="008">920128s1894    enk           000 1 eng d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XxPub</subfield>
    <subfield code="c">XxPub</subfield>
  </datafield>
  <datafield tag="092" ind1=" " ind2=" ">
    <subfield code="a">FIC AUS</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Austen, Jane,</subfield>
    <subfield code="d">1775-1817.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Pride &amp; prejudice.</subfield>
  </datafield>
  <datafield tag="260" ind1=" " ind2=" ">
    <subfield code="a">London :</subfield>
    <subfield code="b">Allen,</subfield>
    <subfield code="c">1894.</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">476 p. ;</subfield>
    <subfield code="c">19 cm.</subfield>
  </datafield>
  <datafield tag="690" ind1=" " ind2=" ">
    <subfield code="a">Classics.</subfield>
  </datafield>
  <datafield tag="700" ind1="1" ind2=" ">
    <subfield code="a">Thompson, Hugh.</subfield>
  </datafield>
</record>
