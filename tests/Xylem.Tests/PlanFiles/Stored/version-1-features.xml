<plan xmlns="urn:xylem:plan" version="1" checksum="3d6fb14dacdc4a960cd6acb7836fc402">
  <query-plan part="query" serialization="serialization">
    <global-declaration part="globals" variable="$">
      <check part="value" required="item()" role="the context item">
        <external-value part="input" declared-type="item()">
          <fail part="default" code="XPDY0002" message="there is no context item"/>
        </external-value>
      </check>
    </global-declaration>
    <global-declaration part="globals" variable="$n">
      <external-value part="value" name="n" declared-type="item()*" at="1:18" in="&lt;query&gt;">
        <constant part="default" at="1:33">
          <atomic part="value" type="xs:integer" value="2"/>
        </constant>
      </external-value>
    </global-declaration>
    <built-in-call part="body" function="fn:serialize#1" environment="environment" at="2:1" in="&lt;query&gt;">
      <element-constructor part="arguments" scope="namespaces" modes="Default" base-uri="urn:example:base" at="2:11">
        <constant part="name">
          <atomic part="value" type="xs:QName" value="a"/>
        </constant>
        <global-reference part="content" variable="$n" at="2:15"/>
      </element-constructor>
    </built-in-call>
  </query-plan>
  <definitions>
    <any-item-type id="item()"/>
    <global-variable id="$" type="item()"/>
    <global-variable id="$n" name="n" type="item()*"/>
    <built-in-function id="fn:serialize#1" name="Q{http://www.w3.org/2005/xpath-functions}fn:serialize" arity="1"/>
    <no-namespaces id="namespaces"/>
    <collation id="codepoint" uri="http://www.w3.org/2005/xpath-functions/collation/codepoint"/>
    <namespace id="namespaces~2" outer="namespaces" prefix="err" uri="http://www.w3.org/2005/xqt-errors"/>
    <namespace id="namespaces~3" outer="namespaces~2" prefix="xsi" uri="http://www.w3.org/2001/XMLSchema-instance"/>
    <namespace id="namespaces~4" outer="namespaces~3" prefix="math" uri="http://www.w3.org/2005/xpath-functions/math"/>
    <namespace id="namespaces~5" outer="namespaces~4" prefix="array" uri="http://www.w3.org/2005/xpath-functions/array"/>
    <namespace id="namespaces~6" outer="namespaces~5" prefix="map" uri="http://www.w3.org/2005/xpath-functions/map"/>
    <namespace id="namespaces~7" outer="namespaces~6" prefix="local" uri="http://www.w3.org/2005/xquery-local-functions"/>
    <namespace id="namespaces~8" outer="namespaces~7" prefix="fn" uri="http://www.w3.org/2005/xpath-functions"/>
    <namespace id="namespaces~9" outer="namespaces~8" prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>
    <host-modules id="modules"/>
    <static-environment id="environment" base-uri="urn:example:base" default-collation="codepoint" namespaces="namespaces~9" construction="Default" features="All" modules="modules"/>
    <serialization id="serialization"/>
  </definitions>
</plan>
