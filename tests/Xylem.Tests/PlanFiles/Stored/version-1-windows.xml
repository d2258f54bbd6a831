<plan xmlns="urn:xylem:plan" version="1" checksum="ca39c1d53b14ed2412389fbb791dc398">
  <query-plan part="query" serialization="serialization">
    <global-declaration part="globals" variable="$">
      <check part="value" required="item()" role="the context item">
        <external-value part="input" declared-type="item()" is-endless="false">
          <fail part="default" code="XPDY0002" message="there is no context item"/>
        </external-value>
      </check>
    </global-declaration>
    <global-declaration part="globals" variable="$s">
      <check part="value" required="xs:integer*" role="the value of $s" at="1:18" in="&lt;query&gt;">
        <external-value part="input" name="s" declared-type="xs:integer*" is-endless="true" at="1:18">
          <constant part="default" at="1:50">
            <atomic part="value" type="xs:integer" value="3"/>
            <atomic part="value" type="xs:integer" value="1"/>
            <atomic part="value" type="xs:integer" value="4"/>
            <atomic part="value" type="xs:integer" value="1"/>
            <atomic part="value" type="xs:integer" value="5"/>
          </constant>
        </external-value>
      </check>
    </global-declaration>
    <built-in-call part="body" function="fn:string-join#2" environment="environment" at="2:1" in="&lt;query&gt;">
      <sequence-of part="arguments" at="3:3">
        <window part="operands" is-sliding="false" only-end="false" form="ByEnd" ends-at-new-start="true" at="3:10">
          <constant part="input" at="3:17">
            <atomic part="value" type="xs:integer" value="3"/>
            <atomic part="value" type="xs:integer" value="1"/>
            <atomic part="value" type="xs:integer" value="4"/>
            <atomic part="value" type="xs:integer" value="1"/>
            <atomic part="value" type="xs:integer" value="5"/>
          </constant>
          <window-condition part="start">
            <variable part="current" id="c#1" name="c" type="xs:integer"/>
            <value-comparison part="when" operator="Equal" collation="codepoint" at="3:73">
              <variable-reference part="left" variable="c#1" at="3:70"/>
              <constant part="right" at="3:76">
                <atomic part="value" type="xs:integer" value="1"/>
              </constant>
            </value-comparison>
          </window-condition>
          <window-condition part="end">
            <constant part="when">
              <atomic part="value" type="xs:boolean" value="true"/>
            </constant>
          </window-condition>
          <variable part="variable" id="w#2" name="w" type="xs:integer+"/>
          <built-in-call part="body" function="fn:sum#1" environment="environment" at="3:103">
            <variable-reference part="arguments" variable="w#2" at="3:107"/>
          </built-in-call>
        </window>
        <window part="operands" is-sliding="true" only-end="false" form="Subsequences" ends-at-new-start="false" at="4:10">
          <constant part="input" at="4:17">
            <atomic part="value" type="xs:integer" value="1"/>
            <atomic part="value" type="xs:integer" value="2"/>
          </constant>
          <window-condition part="start">
            <constant part="when">
              <atomic part="value" type="xs:boolean" value="true"/>
            </constant>
          </window-condition>
          <variable part="variable" id="w#3" name="w" type="xs:integer+"/>
          <built-in-call part="body" function="fn:sum#1" environment="environment" at="4:30">
            <variable-reference part="arguments" variable="w#3" at="4:34"/>
          </built-in-call>
        </window>
        <item-at part="operands" at="5:95">
          <window part="input" is-sliding="true" only-end="true" form="Landmark" ends-at-new-start="false" at="5:4">
            <global-reference part="input" variable="$s" at="5:30"/>
            <window-condition part="start">
              <variable part="position" id="p#4" name="p" type="xs:integer"/>
              <value-comparison part="when" operator="Equal" collation="codepoint" at="5:53">
                <variable-reference part="left" variable="p#4" at="5:50"/>
                <constant part="right" at="5:56">
                  <atomic part="value" type="xs:integer" value="1"/>
                </constant>
              </value-comparison>
            </window-condition>
            <window-condition part="end">
              <constant part="when" at="5:72">
                <atomic part="value" type="xs:boolean" value="true"/>
              </constant>
            </window-condition>
            <variable part="variable" id="w#5" name="w" type="xs:integer+"/>
            <built-in-call part="body" function="fn:sum#1" environment="environment" at="5:86">
              <variable-reference part="arguments" variable="w#5" at="5:90"/>
            </built-in-call>
          </window>
          <constant part="index" at="5:95">
            <atomic part="value" type="xs:integer" value="3"/>
          </constant>
        </item-at>
      </sequence-of>
      <constant part="arguments" at="6:4">
        <atomic part="value" type="xs:string" value=" "/>
      </constant>
    </built-in-call>
  </query-plan>
  <definitions>
    <any-item-type id="item()"/>
    <global-variable id="$" type="item()"/>
    <global-variable id="$s" name="s" type="xs:integer*"/>
    <built-in-function id="fn:string-join#2" name="Q{http://www.w3.org/2005/xpath-functions}fn:string-join" arity="2"/>
    <collation id="codepoint" uri="http://www.w3.org/2005/xpath-functions/collation/codepoint"/>
    <built-in-function id="fn:sum#1" name="Q{http://www.w3.org/2005/xpath-functions}fn:sum" arity="1"/>
    <no-namespaces id="namespaces"/>
    <namespace id="namespaces~2" outer="namespaces" prefix="err" uri="http://www.w3.org/2005/xqt-errors"/>
    <namespace id="namespaces~3" outer="namespaces~2" prefix="xsi" uri="http://www.w3.org/2001/XMLSchema-instance"/>
    <namespace id="namespaces~4" outer="namespaces~3" prefix="math" uri="http://www.w3.org/2005/xpath-functions/math"/>
    <namespace id="namespaces~5" outer="namespaces~4" prefix="array" uri="http://www.w3.org/2005/xpath-functions/array"/>
    <namespace id="namespaces~6" outer="namespaces~5" prefix="map" uri="http://www.w3.org/2005/xpath-functions/map"/>
    <namespace id="namespaces~7" outer="namespaces~6" prefix="local" uri="http://www.w3.org/2005/xquery-local-functions"/>
    <namespace id="namespaces~8" outer="namespaces~7" prefix="fn" uri="http://www.w3.org/2005/xpath-functions"/>
    <namespace id="namespaces~9" outer="namespaces~8" prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>
    <host-modules id="modules"/>
    <static-environment id="environment" base-uri="urn:stored" default-collation="codepoint" namespaces="namespaces~9" construction="Default" features="All" modules="modules"/>
    <serialization id="serialization"/>
  </definitions>
</plan>
