using System.Management.Automation;
using SPLayout.Binding;
using SPLayout.Graphs;
using SPLayout.Graphs.Joins;

namespace SPLayout.Commands;

/// <summary>A cmdlet that joins its piped operands, then those given by position, into one graph. Any refusal ends it.</summary>
public abstract class JoinCmdlet : SPCmdlet
{
    private readonly List<object?> _operands = [];

    private protected JoinCmdlet()
    {
    }

    [Parameter(Position = 0, ValueFromRemainingArguments = true)]
    public object?[]? Operand { get; set; } = [];

    [Parameter(ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    protected override void ProcessRecord()
    {
        if (MyInvocation.ExpectingInput || IsBound(nameof(InputObject)))
        {
            _operands.AddRange(Names.Flatten(InputObject));
        }
    }

    protected override void EndProcessing() => Require(() =>
    {
        RemainingArguments.RefuseUnknownParameters(Operand, MyInvocation);
        Monitor.Stage("Joining", 0);
        WriteObject(Join(_operands.Concat(Names.Flatten(Operand)).Select(ToGraph)));
    });

    private protected abstract Graph Join(IEnumerable<Graph> operands);

    private static Graph ToGraph(object? operand, int index) =>
        Inputs.IsGraphOrLayout(operand) ? Inputs.ToGraph(operand)
        : Names.IsScalar(operand) && Names.Of(operand) is string name && !string.IsNullOrWhiteSpace(name) ? GraphJoin.Task(name)
        : throw SPLayoutException.Invalid(FormattableString.Invariant($"Operand {index + 1} is {Names.Describe(operand)}. Expected a graph, a layout or the name of a task."));
}
