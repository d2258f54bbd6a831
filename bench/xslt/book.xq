(: A DocBook book of about 3 MB, with the elements that a manual has. :)
declare variable $words := tokenize("xylem carries water from root to leaf through vessels that are long and narrow");

declare function local:text($seed, $length) {
  string-join(for $i in 1 to $length return $words[($seed * 7 + $i * $i) mod count($words) + 1], " ")
};

declare function local:section($chapter, $number) {
  let $n := $chapter * 100 + $number
  return <section id="s{ $n }">
    <title>{ local:text($n, 4) }</title>
    {
      for $p in 1 to 6
      return <para>{ local:text($n + $p, 40) } <emphasis>{ local:text($p, 2) }</emphasis>, <literal>a &lt; b</literal> and
        <xref linkend="s{ $chapter * 100 + 1 }"/>. { local:text($n - $p, 30) }</para>
    }
    <para>Café<indexterm><primary>{ local:text($n, 2) }</primary></indexterm><footnote><para>{ local:text($n, 9) }</para></footnote></para>
    <itemizedlist>{ (1 to 4) ! <listitem><para>{ local:text($n + ., 12) }</para></listitem> }</itemizedlist>
    <programlisting>for $x in //a&#10;return $x</programlisting>
    <note><para>{ local:text($n, 20) } <ulink url="page{ $n }.html">more</ulink></para></note>
    {
      if ($number mod 4 != 0) then () else <table><title>{ local:text($n, 3) }</title>
        <tgroup cols="3"><tbody>{ (1 to 4) ! <row>{ (1 to 3) ! <entry>{ local:text($n + ., 3) }</entry> }</row> }</tbody></tgroup>
      </table>
    }
  </section>
};

<book><title>Sap</title>{
  for $chapter in 1 to 40
  return <chapter id="c{ $chapter }"><title>{ local:text($chapter, 3) }</title>{ (1 to 20) ! local:section($chapter, .) }</chapter>
}<index/></book>
