<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0" xsi:type="TaskPaneApp">
  <Id>25d81ead-9f06-467c-8432-7a8f4606e461</Id>
  <Version>1.2.0.0</Version>
  <ProviderName>Priority Groups</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Priority Groups"/>
  <Description DefaultValue="Merge applicants who are ranked only within their own category into fair priority groups.">
    <Override Locale="ja-JP" Value="区分の中でしか順位のない応募者を、公平な優先グループにまとめます。"/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/help.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="ExcelApi" MinVersion="1.13"/>
      <Set Name="SharedRuntime" MinVersion="1.1"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Page.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script"/>
            </Script>
            <Page>
              <SourceLocation resid="Page.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Metadata"/>
            </Metadata>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="Group.Label"/>
            <Description resid="GetStarted.Text"/>
            <LearnMoreUrl resid="Help.Url"/>
          </GetStarted>
          <FunctionFile resid="Page.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="PriorityGroups.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="PriorityGroups.Open">
                  <Label resid="Open.Label"/>
                  <Supertip>
                    <Title resid="Open.Label"/>
                    <Description resid="Open.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page.Url"/>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="PriorityGroups.Recompute">
                  <Label resid="Recompute.Label"/>
                  <Supertip>
                    <Title resid="Recompute.Label"/>
                    <Description resid="Recompute.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Recompute.16"/>
                    <bt:Image size="32" resid="Recompute.32"/>
                    <bt:Image size="80" resid="Recompute.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>recompute</FunctionName>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
        <bt:Image id="Recompute.16" DefaultValue="https://localhost:3000/assets/recompute-16.png"/>
        <bt:Image id="Recompute.32" DefaultValue="https://localhost:3000/assets/recompute-32.png"/>
        <bt:Image id="Recompute.80" DefaultValue="https://localhost:3000/assets/recompute-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Help.Url" DefaultValue="https://localhost:3000/help.html"/>
        <bt:Url id="Functions.Script" DefaultValue="https://localhost:3000/functions.js"/>
        <bt:Url id="Functions.Metadata" DefaultValue="https://localhost:3000/functions.json">
          <bt:Override Locale="ja-JP" Value="https://localhost:3000/functions.ja.json"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Group.Label" DefaultValue="Priority Groups">
          <bt:Override Locale="ja-JP" Value="優先グループ"/>
        </bt:String>
        <bt:String id="Open.Label" DefaultValue="Priority Groups">
          <bt:Override Locale="ja-JP" Value="Priority Groups"/>
        </bt:String>
        <bt:String id="Recompute.Label" DefaultValue="Recompute">
          <bt:Override Locale="ja-JP" Value="再計算"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="GetStarted.Text" DefaultValue="Choose Priority Groups on the Home tab to begin.">
          <bt:Override Locale="ja-JP" Value="［ホーム］タブの Priority Groups から始めます。"/>
        </bt:String>
        <bt:String id="Open.Tip" DefaultValue="Open the pane to set up a round, draw its lottery or explain a result.">
          <bt:Override Locale="ja-JP" Value="選考の設定、抽選、結果の説明を行う作業ウィンドウを開きます。"/>
        </bt:String>
        <bt:String id="Recompute.Tip" DefaultValue="Run the round again on the current cells, with the same seed.">
          <bt:Override Locale="ja-JP" Value="現在のセルの内容で、同じシードのまま計算し直します。"/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
