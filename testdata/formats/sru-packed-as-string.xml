<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/"><records>
<record><recordPacking>string</recordPacking><recordData>&lt;record&gt;&lt;leader&gt;00000nam a2200000 i 4500&lt;/leader&gt;&lt;controlfield tag="001"&gt;1&lt;/controlfield&gt;
  &lt;datafield tag="245" ind1="1" ind2="0"&gt;&lt;subfield code="a"&gt;Nana&lt;/subfield&gt;&lt;/datafield&gt;
&lt;/record&gt;
</recordData></record>
<record><recordPacking>string</recordPacking><recordData>&lt;record&gt;&lt;leader&gt;00000nam a2200000 i 4500&lt;/leader&gt;&lt;controlfield tag="001"&gt;2&lt;/controlfield&gt;
  &lt;datafield tag="245" ind1="1" ind2="0"&gt;&lt;subfield code="a"&gt;Thérèse Raquin&lt;/subfield&gt;&lt;/datafield&gt;
&lt;/record&gt;
</recordData></record>
<record><recordPacking>string</recordPacking><recordData>&lt;record&gt;&lt;leader&gt;00000nam a2200000 i 4500&lt;/leader&gt;&lt;controlfield tag="001"&gt;3&lt;/controlfield&gt;
  &lt;datafield tag="245" ind1="1" ind2="0"&gt;&lt;subfield code="a"&gt;Germinal&lt;/subfield&gt;&lt;/datafield&gt;
&lt;/record&gt;
</recordData></record>
</records></searchRetrieveResponse>
