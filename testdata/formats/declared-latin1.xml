<?xml version="1.0" encoding="ISO-8859-1"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record><leader>00000nam a2200000 i 4500</leader><controlfield tag="001">1</controlfield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Nana</subfield></datafield>
</record>
<record><leader>00000nam a2200000 i 4500</leader><controlfield tag="001">2</controlfield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Thérèse Raquin</subfield></datafield>
</record>
<record><leader>00000nam a2200000 i 4500</leader><controlfield tag="001">3</controlfield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Germinal</subfield></datafield>
</record>
</collection>
