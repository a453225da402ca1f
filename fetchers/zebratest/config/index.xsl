<!-- There is no index of all words, so that sources are seen to do without. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:m="http://www.loc.gov/MARC21/slim" xmlns:z="http://indexdata.com/zebra-2.0">
  <xsl:template match="/m:record">
    <z:record>
      <z:index name="Local-number:w"><xsl:value-of select="m:controlfield[@tag='001']"/></z:index>
      <z:index name="ISBN:w"><xsl:value-of select="m:datafield[@tag='020']"/></z:index>
      <z:index name="Identifier-standard:w"><xsl:value-of select="m:datafield[@tag='035']"/></z:index>
      <z:index name="Author:w"><xsl:value-of select="m:datafield[@tag='100']"/></z:index>
      <z:index name="Title:w"><xsl:value-of select="m:datafield[@tag='245']"/></z:index>
    </z:record>
  </xsl:template>
</xsl:stylesheet>
