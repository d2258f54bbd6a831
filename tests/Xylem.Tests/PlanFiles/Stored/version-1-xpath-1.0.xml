<plan xmlns="urn:xylem:plan" version="1" checksum="680c9aca409ab1f11850e60f200f7af4">
  <query-plan part="query" serialization="serialization">
    <global-declaration part="globals" variable="$">
      <check part="value" required="item()" role="the context item">
        <external-value part="input" declared-type="item()">
          <fail part="default" code="XPDY0002" message="there is no context item"/>
        </external-value>
      </check>
    </global-declaration>
    <sequence-of part="body" at="1:2" in="query.xq">
      <compatible-comparison part="operands" operator="Less" collation="codepoint" scope="namespaces~9" at="1:7">
        <constant part="left" at="1:2">
          <atomic part="value" type="xs:string" value="10"/>
        </constant>
        <constant part="right" at="1:9">
          <atomic part="value" type="xs:string" value="9"/>
        </constant>
      </compatible-comparison>
      <compatible-comparison part="operands" operator="Equal" collation="codepoint" scope="namespaces~9" at="1:21">
        <constant part="left" at="1:14">
          <atomic part="value" type="xs:boolean" value="true"/>
        </constant>
        <constant part="right" at="1:23">
          <atomic part="value" type="xs:string" value="x"/>
        </constant>
      </compatible-comparison>
      <compatible-comparison part="operands" operator="Equal" collation="codepoint" scope="namespaces~9" at="1:30">
        <constant part="left" at="1:28">
          <atomic part="value" type="xs:integer" value="1"/>
        </constant>
        <constant part="right" at="1:32">
          <atomic part="value" type="xs:string" value="1.0"/>
        </constant>
      </compatible-comparison>
    </sequence-of>
  </query-plan>
  <definitions>
    <any-item-type id="item()"/>
    <global-variable id="$" type="item()"/>
    <collation id="codepoint" uri="http://www.w3.org/2005/xpath-functions/collation/codepoint"/>
    <no-namespaces id="namespaces"/>
    <namespace id="namespaces~2" outer="namespaces" prefix="err" uri="http://www.w3.org/2005/xqt-errors"/>
    <namespace id="namespaces~3" outer="namespaces~2" prefix="xsi" uri="http://www.w3.org/2001/XMLSchema-instance"/>
    <namespace id="namespaces~4" outer="namespaces~3" prefix="math" uri="http://www.w3.org/2005/xpath-functions/math"/>
    <namespace id="namespaces~5" outer="namespaces~4" prefix="array" uri="http://www.w3.org/2005/xpath-functions/array"/>
    <namespace id="namespaces~6" outer="namespaces~5" prefix="map" uri="http://www.w3.org/2005/xpath-functions/map"/>
    <namespace id="namespaces~7" outer="namespaces~6" prefix="local" uri="http://www.w3.org/2005/xquery-local-functions"/>
    <namespace id="namespaces~8" outer="namespaces~7" prefix="fn" uri="http://www.w3.org/2005/xpath-functions"/>
    <namespace id="namespaces~9" outer="namespaces~8" prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>
    <serialization id="serialization"/>
  </definitions>
</plan>
