<!-- XMark's items by location and quantity. -->
<xsl:stylesheet version="2.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/">
    <report>
      <xsl:for-each-group select="site/regions/*/item" group-by="location">
        <xsl:sort select="current-grouping-key()"/>
        <location name="{current-grouping-key()}" items="{count(current-group())}">
          <xsl:for-each-group select="current-group()" group-by="quantity">
            <xsl:sort select="number(current-grouping-key())"/>
            <quantity of="{current-grouping-key()}"><xsl:apply-templates select="current-group()"/></quantity>
          </xsl:for-each-group>
        </location>
      </xsl:for-each-group>
    </report>
  </xsl:template>

  <xsl:template match="item">
    <item id="{@id}" mails="{count(mailbox/mail)}"><xsl:value-of select="normalize-space(name)"/></item>
  </xsl:template>
</xsl:stylesheet>
