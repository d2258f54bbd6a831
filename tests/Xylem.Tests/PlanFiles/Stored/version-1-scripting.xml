<plan xmlns="urn:xylem:plan" version="1" checksum="04b556cc0e51f3eff3f3f43ae1737c09">
  <query-plan part="query" serialization="serialization">
    <global-declaration part="globals" variable="$">
      <check part="value" required="item()" role="the context item">
        <external-value part="input" declared-type="item()" is-endless="false">
          <fail part="default" code="XPDY0002" message="there is no context item"/>
        </external-value>
      </check>
    </global-declaration>
    <global-declaration part="globals" variable="$calls">
      <effect part="value" at="1:28" in="&lt;query&gt;">
        <constant part="operand" at="1:28">
          <atomic part="value" type="xs:integer" value="0"/>
        </constant>
      </effect>
    </global-declaration>
    <global-declaration part="globals" variable="$log">
      <effect part="value" at="2:26" in="&lt;query&gt;">
        <element-constructor part="operand" scope="namespaces" modes="Default" base-uri="urn:stored" at="2:26">
          <constant part="name">
            <atomic part="value" type="xs:QName" value="log"/>
          </constant>
        </element-constructor>
      </effect>
    </global-declaration>
    <global-declaration part="globals" variable="$~2">
      <unassigned part="value"/>
    </global-declaration>
    <global-declaration part="globals" variable="$~3">
      <calculation part="value" operator="Add" at="5:20" in="&lt;query&gt;">
        <check part="left" required="xs:anyAtomicType?" role="an operand of arithmetic" at="5:13">
          <atomize part="input" at="5:13">
            <global-reference part="input" variable="$calls" at="5:13"/>
          </atomize>
        </check>
        <constant part="right" at="5:22">
          <atomic part="value" type="xs:integer" value="1"/>
        </constant>
      </calculation>
    </global-declaration>
    <function-declaration part="functions" function="local:root#1">
      <variable part="parameters" id="square#1" name="square" type="item()*"/>
      <procedure part="body" at="3:49" in="&lt;query&gt;">
        <variable-reference part="parameters" variable="square#1"/>
        <script-let part="body" is-declared="true" at="3:49">
          <variable part="variable" id="root#2" name="root" type="xs:integer"/>
          <global-reference part="value" variable="$~2"/>
          <statements part="body" at="5:3">
            <global-assignment part="operands" target="$calls" at="5:3">
              <global-reference part="value" variable="$~3" at="5:20"/>
            </global-assignment>
            <snapshot part="operands" revalidation="Skip" inherits-namespaces="true" at="6:3">
              <effect part="body" at="6:3">
                <insert-nodes part="operand" place="Into" modes="Default" at="6:3">
                  <leaf-constructor part="source" kind="Text" at="6:15">
                    <atomize part="value" at="6:22">
                      <variable-reference part="input" variable="square#1" at="6:22"/>
                    </atomize>
                  </leaf-constructor>
                  <global-reference part="target" variable="$log" at="6:37"/>
                </insert-nodes>
              </effect>
            </snapshot>
            <assignment part="operands" at="7:3">
              <variable-reference part="target" variable="root#2"/>
              <constant part="value" at="7:12">
                <atomic part="value" type="xs:integer" value="0"/>
              </constant>
            </assignment>
            <while-loop part="operands" at="8:3">
              <constant part="condition" at="8:10">
                <atomic part="value" type="xs:boolean" value="true"/>
              </constant>
              <statements part="body" at="8:20">
                <script-if part="operands" at="8:20">
                  <general-comparison part="condition" operator="GreaterOrEqual" collation="codepoint" scope="namespaces~10" at="8:38">
                    <calculation part="left" operator="Multiply" at="8:30">
                      <assigned-value part="left" name="root" declared-type="xs:integer" at="8:24">
                        <variable-reference part="input" variable="root#2" at="8:24"/>
                      </assigned-value>
                      <assigned-value part="right" name="root" declared-type="xs:integer" at="8:32">
                        <variable-reference part="input" variable="root#2" at="8:32"/>
                      </assigned-value>
                    </calculation>
                    <atomize part="right" at="8:41">
                      <variable-reference part="input" variable="square#1" at="8:41"/>
                    </atomize>
                  </general-comparison>
                  <exit part="then" at="8:55">
                    <assigned-value part="value" name="root" declared-type="xs:integer" at="8:70">
                      <variable-reference part="input" variable="root#2" at="8:70"/>
                    </assigned-value>
                  </exit>
                  <assignment part="else" at="8:81">
                    <variable-reference part="target" variable="root#2"/>
                    <calculation part="value" operator="Add" at="8:96">
                      <assigned-value part="left" name="root" declared-type="xs:integer" at="8:90">
                        <variable-reference part="input" variable="root#2" at="8:90"/>
                      </assigned-value>
                      <constant part="right" at="8:98">
                        <atomic part="value" type="xs:integer" value="1"/>
                      </constant>
                    </calculation>
                  </assignment>
                </script-if>
              </statements>
            </while-loop>
          </statements>
        </script-let>
      </procedure>
    </function-declaration>
    <script part="body" at="10:1" in="&lt;query&gt;">
      <entry part="globals" value="$calls"/>
      <entry part="globals" value="$log"/>
      <procedure part="body">
        <script-let part="body" at="10:1">
          <variable part="variable" id="#3" type="item()*"/>
          <script-for part="value" at="10:5">
            <focus part="focus">
              <variable part="item" id="square#4" name="square" type="xs:integer"/>
            </focus>
            <constant part="input" at="10:17">
              <atomic part="value" type="xs:integer" value="9"/>
              <atomic part="value" type="xs:integer" value="50"/>
            </constant>
            <effect part="body" at="10:31">
              <declared-call part="operand" function="local:root#1" at="10:31">
                <variable-reference part="arguments" variable="square#4" at="10:42"/>
              </declared-call>
            </effect>
          </script-for>
          <sequence-of part="body" at="10:1">
            <variable-reference part="operands" variable="#3" at="10:5"/>
            <global-reference part="operands" variable="$calls" at="10:52"/>
            <global-reference part="operands" variable="$log" at="10:60"/>
          </sequence-of>
        </script-let>
      </procedure>
    </script>
  </query-plan>
  <definitions>
    <any-item-type id="item()"/>
    <global-variable id="$" type="item()"/>
    <global-variable id="$calls" name="calls" type="item()*"/>
    <global-variable id="$log" name="log" type="item()*"/>
    <no-namespaces id="namespaces"/>
    <global-variable id="$~2" type="item()*"/>
    <global-variable id="$~3" type="xs:numeric?"/>
    <function-type id="(function(item()*) as item()*)" result="item()*">
      <entry part="parameters" value="item()*"/>
    </function-type>
    <declared-function id="local:root#1" name="Q{http://www.w3.org/2005/xquery-local-functions}local:root" type="(function(item()*) as item()*)"/>
    <collation id="codepoint" uri="http://www.w3.org/2005/xpath-functions/collation/codepoint"/>
    <namespace id="namespaces~2" outer="namespaces" prefix="err" uri="http://www.w3.org/2005/xqt-errors"/>
    <namespace id="namespaces~3" outer="namespaces~2" prefix="xsi" uri="http://www.w3.org/2001/XMLSchema-instance"/>
    <namespace id="namespaces~4" outer="namespaces~3" prefix="math" uri="http://www.w3.org/2005/xpath-functions/math"/>
    <namespace id="namespaces~5" outer="namespaces~4" prefix="array" uri="http://www.w3.org/2005/xpath-functions/array"/>
    <namespace id="namespaces~6" outer="namespaces~5" prefix="map" uri="http://www.w3.org/2005/xpath-functions/map"/>
    <namespace id="namespaces~7" outer="namespaces~6" prefix="local" uri="http://www.w3.org/2005/xquery-local-functions"/>
    <namespace id="namespaces~8" outer="namespaces~7" prefix="fn" uri="http://www.w3.org/2005/xpath-functions"/>
    <namespace id="namespaces~9" outer="namespaces~8" prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>
    <namespace id="namespaces~10" outer="namespaces~9" prefix="xqsx" uri="http://www.w3.org/2008/xquery-sx-10"/>
    <serialization id="serialization"/>
  </definitions>
</plan>
