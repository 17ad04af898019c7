using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace SPLayout.Binding;

/// <summary>Completes the names of an enum, for a parameter that also takes a script block.</summary>
internal sealed class ChoiceCompleter<T> : IArgumentCompleter
    where T : Enum
{
    public IEnumerable<CompletionResult> CompleteArgument(string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters) =>
        Enum.GetNames(typeof(T))
            .Where(name => name.StartsWith(wordToComplete, StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(name, name, CompletionResultType.ParameterValue, name));
}
