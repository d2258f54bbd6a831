<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
  <title>News from the shop</title>
  <entry>
    <title>Walden is sold out</title>
  </entry>
  <entry>
    <title>A café opens upstairs</title>
  </entry>
</feed>
