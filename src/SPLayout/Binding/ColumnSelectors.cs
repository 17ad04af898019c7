using SPLayout.Graphs.Tables;

namespace SPLayout.Binding;

/// <summary>The selector parameters that New-SPGraph and Import-SPGraph share, as the columns of a table.</summary>
internal static class ColumnSelectors
{
    /// <param name="bound">A cmdlet's bound parameters. From, To, EdgeLabel, Id, DependsOn, Label and Group are read.</param>
    /// <param name="subject">Gives the object that a script block sees for a row.</param>
    public static TableColumns ToColumns(IReadOnlyDictionary<string, object> bound, Func<object, object> subject)
    {
        Selector? Given(string parameter) => Selector.From(bound.TryGetValue(parameter, out object? value) ? value : null, parameter);
        Column? ToColumn(string parameter, Func<object?, string?>? name = null) => Given(parameter) switch
        {
            null => null,

            // The output stays a list, so that a name with a comma in it is not taken for two.
            { Script: { } script } computed => new Column(computed.Name, row => Names.Cell(Scripts.Run(script, subject(row)), name)),
            Selector property => new Column(property.Name),
        };

        return new TableColumns
        {
            From = ToColumn("From"),
            To = ToColumn("To"),
            EdgeLabel = ToColumn("EdgeLabel"),
            Id = ToColumn("Id"),
            DependsOn = ToColumn("DependsOn", PrerequisiteNamer(Given("Id"))),
            Label = ToColumn("Label"),
            Group = ToColumn("Group"),
        };
    }

    /// <summary>Names a prerequisite, which is a name already or an object that <paramref name="id"/> can read.</summary>
    public static Func<object?, string?> PrerequisiteNamer(Selector? id) => value =>
        Names.Of(id is not null && !Names.IsScalar(value) && id.TryRead(value!, out object? name) && name is not null ? name : value);
}
