<!-- The books of each author, as a page. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:output method="html" html-version="5" indent="yes"/>
  <xsl:param name="heading" select="'Books'"/>

  <xsl:template match="books">
    <section>
      <h1>{$heading}</h1>
      <xsl:for-each-group select="book" group-by="author">
        <xsl:sort select="current-grouping-key()"/>
        <p>{current-grouping-key()}: <xsl:value-of select="current-group()/title" separator="; "/></p>
      </xsl:for-each-group>
    </section>
  </xsl:template>
</xsl:stylesheet>
