using SPLayout.Formats;
using SPLayout.Graphs;

namespace SPLayout.Tests.Formats;

public sealed class BuildReaderTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_workflow_gives_its_jobs_and_needs()
    {
        Reading read = Reading.Text("""
            name: CI
            on: [push]
            jobs:
              deploy:
                name: Ship it
                needs: &both [Test, lint]
              build: { runs-on: linux }
              test: &tested
                name: Test ${{ matrix.os }}
                needs: build
              lint:
                <<: *tested
              report:
                needs: *both
            """);
        Assert.Equal("test>deploy lint>deploy build>test build>lint test>report lint>report", read.Edges);
        Assert.Equal(["Ship it", "build", "test", "lint", "report"], read.Graph.Nodes.Select(node => node.Label));
        Assert.Equal(("CI", "linux"), (read.Graph.Title, ((IReadOnlyDictionary<string, object>)read["build"].Data)["runs-on"]));
    }

    [Theory]
    [InlineData("services:\n  web: {}", 1, "no 'jobs'")]
    [InlineData("jobs:\n  a:\n    needs:\n      - b", 4, "needs 'b', which is not a job")]
    [InlineData("jobs:\n  a: {}\n  A: {}", 3, "no id of its own")]
    [InlineData("jobs:\n  a: *gone", 2, "no anchor")]
    [InlineData("jobs:\n  a: {}\n---\njobs: {}", 4, "second YAML document")]
    [InlineData("jobs:\n  a:\n    name: x: y", 3, ": While scanning")]
    public void A_fault_in_a_workflow_is_named_with_its_line(string text, int line, string cause) => Reading.AssertRefused(text, GraphFormat.GitHubActions, line, cause);

    [Fact]
    public void A_project_leads_to_all_that_it_refers_to()
    {
        Project("Core/Core.fsproj");
        Project("Lib/Lib.csproj", @"..\core\CORE.fsproj", "../App/App.csproj");
        Reading read = Reading.File(Project("App/App.csproj", @"..\Lib\Lib.csproj; $(MSBuildThisFileDirectory)../Core/Core.fsproj"));
        Assert.Equal(("App Lib Core", "Lib>App Core>App Core>Lib App>Lib"), (read.Nodes, read.Edges));
        Assert.Empty(read.Warnings);
    }

    [Fact]
    public void Both_kinds_of_solution_give_the_same_graph()
    {
        Project("App/App.csproj", "$(SolutionDir)Lib/Lib.csproj");
        Project("Lib/Lib.csproj");
        Project("Tool/Tool.csproj");
        Reading text = Reading.File(_folder.Write("all.sln", """

            Microsoft Visual Studio Solution File, Format Version 12.00
            Project("{9A19103F-16F7-4668-BE54-9A1E7A4F7556}") = "App", "App\App.csproj", "{A}"
            	ProjectSection(ProjectDependencies) = postProject
            		{C} = {C}
            	EndProjectSection
            EndProject
            Project("{2150E333-8FDC-42A3-9474-1A3956D46DE8}") = "src", "src", "{S}"
            EndProject
            Project("{2150E333-8FDC-42A3-9474-1A3956D46DE8}") = "libs", "libs", "{L}"
            EndProject
            Project("{2150E333-8FDC-42A3-9474-1A3956D46DE8}") = "Solution Items", "Solution Items", "{I}"
            EndProject
            Project("{9A19103F-16F7-4668-BE54-9A1E7A4F7556}") = "Lib", "Lib\Lib.csproj", "{B}"
            EndProject
            Project("{9A19103F-16F7-4668-BE54-9A1E7A4F7556}") = "Tool", "Tool\Tool.csproj", "{C}"
            EndProject
            Global
            	GlobalSection(NestedProjects) = preSolution
            		{A} = {S}
            		{L} = {S}
            		{b} = {L}
            	EndGlobalSection
            EndGlobal
            """));
        Reading xml = Reading.File(_folder.Write("all.slnx", """
            <Solution>
              <Folder Name="/src/"><Project Path="App/App.csproj"><BuildDependency Project="Tool/Tool.csproj" /></Project></Folder>
              <Folder Name="/src/libs/"><Project Path="Lib\Lib.csproj" /></Folder>
              <Project Path="Tool/Tool.csproj" />
            </Solution>
            """));
        Assert.Equal(("App@src Lib@libs Tool", "src libs@src", "Tool>App Lib>App"), (text.Nodes, text.Groups, text.Edges));
        Assert.Equal(text.Json, xml.Json);
    }

    [Fact]
    public void Shared_files_wildcards_and_conditions_are_followed_as_far_as_is_safe()
    {
        Array.ForEach(["libs/a/A.csproj", "libs/deep/b/B.csproj", "libs/Old.csproj", "Shared.csproj", "Win.csproj"], name => Project(name));
        _folder.Write("src/Directory.Build.props", """
            <Project>
              <PropertyGroup><Root>$(MSBuildThisFileDirectory)../</Root></PropertyGroup>
              <ItemGroup><ProjectReference Include="$(Root)Shared.csproj" /><ProjectReference Include="$(Root)Tests.csproj" Condition="'$(IsTest)' == 'true'" /></ItemGroup>
            </Project>
            """);
        Reading read = Reading.File(_folder.Write("src/App.csproj", """
            <Project xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
              <ItemGroup><ProjectReference Include="$(Root)libs\**\*.csproj" /><ProjectReference Remove="../libs/Old.csproj" /></ItemGroup>
              <ItemGroup Condition="$(Windows)"><ProjectReference Include="../Win.csproj" /></ItemGroup>
            </Project>
            """));
        Assert.Equal("Shared>App A>App B>App Win>App", read.Edges);
        Assert.Equal([null, null, null, "Only when $(Windows)"], read.Graph.Edges.Select(edge => edge.Tooltip));
        Assert.Equal(LineStyle.Dashed, read.Graph.Edges[3].LineStyle);
        Assert.Contains("Tests.csproj", Assert.Single(read.Warnings));
    }

    [Fact]
    public void What_cannot_be_followed_gets_a_warning()
    {
        _folder.Write("Broken.csproj", "<Project>\n<");
        Project("other/App.csproj");
        Reading read = Reading.File(Project("App.csproj", "Gone.csproj", "Broken.csproj", "$(Unknown)/X.csproj", "other/App.csproj"));
        Assert.Equal(("Gone>App Broken>App App#2>App", LineStyle.Dashed, "App\n(other)"), (read.Edges, read["Gone"].LineStyle, read["App#2"].Label));
        Assert.Collection(
            read.Warnings, warning => Assert.Contains("Broken.csproj, line 2", warning), warning => Assert.Contains("$(Unknown)", warning), warning => Assert.Contains("Gone.csproj", warning));
    }

    [Fact]
    public void A_project_cannot_come_as_text() => Reading.AssertRefused("<Project />", null, 0, "Give its path");

    private string Project(string name, params string[] references) =>
        _folder.Write(name, $"<Project><ItemGroup>{string.Concat(references.Select(path => $"<ProjectReference Include='{path}' />"))}</ItemGroup></Project>");
}
