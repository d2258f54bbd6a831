<?xml version="1.0" encoding="UTF-8"?>
<books>
  <book id="b1" year="1859">
    <title>On the Origin of Species</title>
    <author>Charles Darwin</author>
    <price>12.50</price>
  </book>
  <book id="b2" year="1854">
    <title>Walden</title>
    <author>Henry David Thoreau</author>
    <price>8.00</price>
  </book>
  <book id="b3" year="1880">
    <title>The Power of Movement in Plants</title>
    <author>Charles Darwin</author>
    <price>21.00</price>
  </book>
  <book id="b4" year="1864">
    <title>Voyage au centre de la Terre</title>
    <author>Jules Verne</author>
    <price>9.75</price>
  </book>
</books>
